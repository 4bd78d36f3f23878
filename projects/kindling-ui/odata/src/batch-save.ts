import {
  IGridChange,
  IGridRejection,
  IGridSaveRequest,
  IGridSaveResult,
  IGridSavedRecord,
  TransactionType,
} from 'kindling-ui/core';
import { Untyped, fieldReader } from 'kindling-ui/internal';
import { askerOf, causeOf, stringsFor } from 'kindling-ui/internal/remote';
import { Additions, SentAdditions } from './additions';
import { Entities, fieldsIn } from './entities';
import { refuse } from './literals';
import {
  EXACT_JSON_TYPE,
  ODataClient,
  Part,
  Reply,
  errorOf,
  etagOf,
  headerOf,
  isSuccess,
  withEtag,
} from './odata-client';
import { IODataSourceOptions } from './options';
import { Step, Write, rejecting } from './step';

const { ADD, DELETE } = TransactionType;
const FAILED_DEPENDENCY = 424;

type WritingStep = Step & { readonly write: Write };

interface Outcome {
  readonly records: IGridSavedRecord[];
  /** With any of these, nothing was written. */
  readonly rejected: IGridRejection[];
}

/** An error for a whole group may name its request in an annotation. */
function contentIdOf(error: Untyped): string | undefined {
  return error?.['@Core.ContentID'] ?? error?.['@Org.OData.Core.V1.ContentID'];
}

/** Without an id, it is the only change that the error can be about. */
function changeBlamed(steps: readonly WritingStep[], id?: string, field?: string): IGridChange | undefined {
  const suspects =
    id != null
      ? [steps[Number(id)]]
      : steps.filter(({ write }) => steps.length === 1 || fieldsIn(write.body).includes(field ?? ''));
  return suspects.length === 1 ? suspects[0]?.change : undefined;
}

/** One save, as one atomicity group of a JSON batch. */
export class BatchSave {
  readonly #entities: Entities;
  readonly #additions: Additions;

  constructor(
    private readonly client: ODataClient,
    options: IODataSourceOptions,
    private readonly request: IGridSaveRequest,
    private readonly sent: SentAdditions,
  ) {
    this.#entities = new Entities(client, options, request);
    this.#additions = new Additions(this.#entities, options, request, sent);
  }

  async run(): Promise<IGridSaveResult> {
    const { changes } = this.request;
    changes.forEach((change) => this.#additions.begin(change));
    this.#requireOneEntitySet();
    const steps = await Promise.all(changes.map((change) => this.#stepFor(change)));
    const replayed = new Map(
      steps.filter((step) => this.#additions.mayBeReplayed(step)).map(({ change }) => [change.changeId, change]),
    );
    const { records, rejected } = await this.#take(steps);
    if (rejected.length > 0) {
      return { rejected, rolledBack: true };
    }
    const amendments = records.flatMap(({ changeId = '', record }) => {
      const change = replayed.get(changeId);
      return change ? this.#additions.amend(change, record) : [];
    });
    const amended = await Promise.all(amendments.map((step) => this.#take([step])));
    const open = amended.flatMap((outcome) => outcome.rejected);
    changes
      .filter(({ changeId }) => !open.some((rejection) => rejection.changeId === changeId))
      .forEach(({ changeId }) => this.sent.delete(changeId));
    return {
      records: [
        ...records.filter(({ changeId = '' }) => !replayed.has(changeId)),
        ...amended.flatMap((outcome) => outcome.records),
      ],
      ...(open.length > 0 && { rejected: open }),
    };
  }

  #requireOneEntitySet(): void {
    const { changes, foreignKey } = this.request;
    const temporary = changes.filter((each) => each.type === ADD && !this.#entities.sendsKey(each)).map(({ id }) => id);
    const isUnderNewRow = ({ newValue }: IGridChange): boolean =>
      !!foreignKey && temporary.includes(fieldReader(foreignKey)(newValue));
    if (changes.some((change) => change.parents || isUnderNewRow(change))) {
      refuse(
        'it saves neither child grids nor the children of a row that has no key yet.',
        'Pass saveChanges() a function of your own.',
      );
    }
  }

  async #stepFor(change: IGridChange): Promise<Step> {
    const { id: key, type, original, isRetry } = change;
    if (type === ADD) {
      return this.#additions.add(change);
    }
    if (type === DELETE && !original && isRetry) {
      return this.#additions.withdraw(change);
    }
    const write: Write =
      type === DELETE ? { method: 'DELETE', key } : { method: 'PATCH', key, body: this.#entities.bodyOf(change) };
    const etag = etagOf(original);
    return etag || !original ? { change, write: { ...write, etag } } : this.#compared(change, write);
  }

  /** Without an ETag, only the values can show that someone else has changed a record. */
  async #compared(change: IGridChange, write: Write): Promise<Step> {
    const { original } = change;
    const { body } = write;
    const entities = this.#entities;
    const current = await entities.byKey(change.id);
    const isTheirs = (field: string): boolean =>
      fieldReader(field)(current) !== undefined &&
      !entities.agreeOn(field, original, current) &&
      !(body && entities.agreeOn(field, body, current));
    return !current || fieldsIn(body ?? original).some(isTheirs)
      ? rejecting(change, stringsFor(this.request).igx_source_changed, { current })
      : { change, write: { ...write, etag: etagOf(current) } };
  }

  /** All of the steps, or none. */
  async #take(steps: readonly Step[]): Promise<Outcome> {
    const rejected = steps.flatMap(({ rejection }) => rejection ?? []);
    const writing = steps.filter((step): step is WritingStep => !!step.write);
    const found = steps.flatMap(({ change: { id, changeId }, write, record }) =>
      record && !write ? { id, changeId, record } : [],
    );
    if (rejected.length > 0 || writing.length === 0) {
      return { rejected, records: rejected.length > 0 ? [] : found };
    }
    const parts = writing.map(({ write }, index) => this.#partOf(write, index));
    writing.forEach((step) => this.#additions.noteSent(step));
    const replies = await this.client.batch(parts, this.request);
    const failures = replies.filter((reply) => !isSuccess(reply));
    if (failures.length > 0) {
      const causes = failures.filter(({ status }) => status !== FAILED_DEPENDENCY);
      const rejections = await Promise.all(
        (causes.length > 0 ? causes : failures).map((reply) => this.#rejectionsOf(writing, reply)),
      );
      writing.forEach((step) => this.#additions.noteRefused(step));
      return { rejected: rejections.flat(), records: [] };
    }
    const answered = replies.filter(({ id }) => writing[Number(id)]);
    if (new Set(answered.map(({ id }) => id)).size < writing.length) {
      refuse('the service did not answer every request of the batch.', 'Correct its $batch.');
    }
    const saved = await Promise.all(answered.map((reply) => this.#savedBy(writing[Number(reply.id)], reply)));
    return { records: [...found, ...saved.flat()], rejected };
  }

  #partOf({ method, key, body, etag, headers: more }: Write, index: number): Part {
    const url = method === 'POST' ? this.client.address.with({}) : this.#entities.addressOf(key);
    const headers = {
      accept: this.client.accept,
      ...(body && {
        'content-type': this.#entities.hasLongNumbers(body) ? EXACT_JSON_TYPE : 'application/json',
        prefer: 'return=representation',
      }),
      // With *, a record that has gone is not made anew.
      ...(method !== 'POST' && { 'if-match': etag ?? '*' }),
      ...more,
    };
    url.search = method === 'DELETE' ? this.client.address.customQuery : url.search;
    // A service may run a group in any order, and one change can free the unique value that the next one takes.
    const order = index > 0 && { dependsOn: [String(index - 1)] };
    return { id: String(index), atomicityGroup: 'save', ...order, method, url, headers, ...(body && { body }) };
  }

  async #savedBy({ change, write, record: known }: WritingStep, reply: Reply): Promise<IGridSavedRecord[]> {
    if (write.method === 'DELETE') {
      return [];
    }
    const { client, request } = this;
    const location = headerOf(reply, 'location') ?? headerOf(reply, 'odata-entityid');
    let record: Untyped;
    // Without a body, or with numbers that may be rounded, the record is read from its address.
    if (write.method === 'POST' && location && (!reply.body || reply.mayBeRounded)) {
      record = await client.entity(client.ownAddress(location, client.address.with({})), request);
    } else if (write.method === 'PATCH' && reply.mayBeRounded) {
      record = await this.#entities.byKey(write.key);
    } else if (reply.body || etagOf(change.original) || change.type === ADD) {
      // Otherwise the ETag would vouch for other fields, which the grid has not seen.
      record = withEtag(reply);
    }
    return [{ id: change.id, changeId: change.changeId, record: { ...known, ...record } }];
  }

  async #rejectionsOf(steps: readonly WritingStep[], reply: Reply): Promise<IGridRejection[]> {
    const { id, status, body } = reply;
    const error = body?.error;
    if (status >= 500 || status === 401 || status === 429) {
      throw errorOf(reply);
    }
    const rejectionOf = (detail: Untyped): IGridRejection => {
      const field = typeof detail?.target === 'string' ? detail.target.replaceAll('/', '.') : undefined;
      const change = changeBlamed(steps, contentIdOf(detail) ?? id ?? contentIdOf(error), field);
      if (!change) {
        throw errorOf(reply);
      }
      const message: string =
        typeof detail?.message === 'string' ? detail.message : causeOf(errorOf(reply), askerOf(this.request));
      return { id: change.id, changeId: change.changeId, field, message };
    };
    const { change } = steps[Number(id ?? NaN)] ?? {};
    if (change?.original && [404, 412, 428].includes(status)) {
      // A service's own words for these are such as "Precondition Failed".
      const message = stringsFor(this.request).igx_source_changed;
      return [{ id: change.id, changeId: change.changeId, message, current: await this.#entities.byKey(change.id) }];
    }
    const targeted = [error].concat(error?.details).filter((detail) => detail?.target);
    return (targeted.length > 0 ? targeted : [error]).map(rejectionOf);
  }
}

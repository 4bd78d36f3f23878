import {
  IGridChange,
  IGridRejection,
  IGridSaveRequest,
  IGridSaveResult,
  IGridSavedRecord,
  TransactionType,
} from 'kindling-ui/core';
import {
  Untyped,
  fieldReader,
  getOrCreate,
  isLongNumber,
  toNumber,
  toText,
  valuesOf,
  withField,
} from 'kindling-ui/internal';
import { Properties, pathOf, refuse } from './literals';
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

const { ADD, UPDATE, DELETE } = TransactionType;
const METHODS = { [ADD]: 'POST', [UPDATE]: 'PATCH', [DELETE]: 'DELETE' };
const FAILED_DEPENDENCY = 424;
const UNSURE = 'An earlier try may have added this row. Reload to see, and save again to add it all the same.';

/** What a source remembers about an addition until it is saved, by `changeId`. */
export type SentAdditions = Map<string, { readonly firstSent: string; wasWarned?: boolean }>;

/** One save, as one atomicity group of a JSON batch. */
export class BatchSave<T> {
  readonly #properties: Properties;
  readonly #primaryKey: string;
  readonly #records: IGridSavedRecord<T>[] = [];

  constructor(
    private readonly client: ODataClient,
    private readonly options: IODataSourceOptions,
    private readonly request: IGridSaveRequest<T>,
    private readonly sent: SentAdditions,
  ) {
    this.#properties = new Properties(request, options.types);
    this.#primaryKey = request.primaryKey ?? '';
  }

  async run(): Promise<IGridSaveResult<T>> {
    const { changes, signal } = this.request;
    this.#requireOneEntitySet();
    const unsure = changes.filter((change) => this.#needsWarning(change));
    if (unsure.length > 0) {
      unsure.forEach((change) => (this.#sentOf(change).wasWarned = true));
      const message = this.options.unsureMessage ?? UNSURE;
      return { rejected: unsure.map(({ id, changeId }) => ({ id, changeId, message })), rolledBack: true };
    }
    const toSend = (await Promise.all(changes.map((change) => this.#whatIsLeftOf(change)))).filter(
      (change) => !!change,
    );
    const replies =
      toSend.length > 0
        ? await this.client.batch(
            toSend.map((change, index) => this.#partOf(change, index)),
            signal,
          )
        : [];
    const changeOf = ({ id }: Reply): IGridChange<T> | undefined => toSend[Number(id)];
    const failures = replies.filter((reply) => !isSuccess(reply));
    if (failures.length > 0) {
      const causes = failures.filter(({ status }) => status !== FAILED_DEPENDENCY);
      const rejected = await Promise.all(
        (causes.length > 0 ? causes : failures).map((reply) => this.#rejectionOf(changeOf(reply), reply)),
      );
      return { rejected, rolledBack: true };
    }
    if (new Set(replies.map(changeOf).filter(Boolean)).size < toSend.length) {
      refuse('the service did not answer every request of the batch.', 'Correct its $batch.');
    }
    await Promise.all(replies.map((reply) => this.#noteSaved(changeOf(reply), reply)));
    changes.forEach(({ changeId }) => this.sent.delete(changeId));
    return { records: this.#records };
  }

  #requireOneEntitySet(): void {
    const { changes, foreignKey } = this.request;
    const temporary = changes.filter((change) => change.type === ADD && !this.#sendsKey(change)).map(({ id }) => id);
    const isUnderNewRow = ({ newValue }: IGridChange<T>): boolean =>
      !!foreignKey && temporary.includes(fieldReader(foreignKey)(newValue));
    if (changes.some((change) => change.parents || isUnderNewRow(change))) {
      refuse(
        'it saves neither child grids nor the children of a row that has no key yet.',
        'Pass saveChanges() a function of your own.',
      );
    }
  }

  #sendsKey({ id }: IGridChange<T>): boolean {
    return !this.options.generatesKeys && !(toNumber(id) < 0);
  }

  #sentOf({ changeId }: IGridChange<T>): { firstSent: string; wasWarned?: boolean } {
    return getOrCreate(this.sent, changeId, () => ({ firstSent: new Date().toUTCString() }));
  }

  #needsWarning(change: IGridChange<T>): boolean {
    const { changeIdField, repeatable } = this.options;
    const isRepeatable = repeatable && this.sent.has(change.changeId);
    const canTell = this.#sendsKey(change) || changeIdField || isRepeatable;
    return change.type === ADD && !!change.isRetry && !canTell && !this.sent.get(change.changeId)?.wasWarned;
  }

  /** Looks for what an unanswered save may have added. Undefined when there is nothing left to send. */
  async #whatIsLeftOf(change: IGridChange<T>): Promise<IGridChange<T> | undefined> {
    const { id, changeId, type, original, isRetry } = change;
    if (original || !isRetry) {
      return change;
    }
    const record = await this.#findAdded(change);
    if (type === DELETE) {
      return record ? { ...change, id: fieldReader(this.#primaryKey)(record), original: record } : undefined;
    }
    this.#records.push(...(record ? [{ id, changeId, record }] : []));
    return record ? undefined : change;
  }

  async #findAdded(change: IGridChange<T>): Promise<Untyped> {
    const { changeIdField } = this.options;
    const { client } = this;
    const { signal } = this.request;
    if (changeIdField) {
      const $filter = `${pathOf(changeIdField)} eq ${this.#properties.literalOf(changeIdField, change.changeId)}`;
      return (await client.list(client.address.with({ $filter }), signal, 1)).data[0];
    }
    return this.#sendsKey(change) ? client.entity(this.#addressOf(change.id), signal) : undefined;
  }

  #addressOf(key: unknown): URL {
    const literal = this.#properties.literalOf(this.#primaryKey, key);
    return this.client.address.ofKey(
      literal ?? refuse(`${toText(key)} is no key of its type.`, 'Correct the `types` option.'),
    );
  }

  #partOf(change: IGridChange<T>, index: number): Part {
    const { id, type, changeId, original } = change;
    const body = type === DELETE ? undefined : this.#bodyOf(change);
    const url = type === ADD ? this.client.address.with({}) : this.#addressOf(id);
    const headers = {
      accept: this.client.accept,
      ...(body && {
        'content-type': this.#hasLongNumbers(body) ? EXACT_JSON_TYPE : 'application/json',
        prefer: 'return=representation',
      }),
      // With *, a record that has gone is not made anew.
      ...(type !== ADD && { 'if-match': etagOf(original) ?? '*' }),
      ...(type === ADD &&
        this.options.repeatable && {
          'repeatability-request-id': changeId,
          'repeatability-first-sent': this.#sentOf(change).firstSent,
        }),
    };
    url.search = type === DELETE ? '' : url.search;
    return { id: String(index), atomicityGroup: 'save', method: METHODS[type], url, headers, ...(body && { body }) };
  }

  #bodyOf(change: IGridChange<T>): object {
    const { type, newValue, changeId } = change;
    const { changeIdField } = this.options;
    const isSent = (name: string): boolean =>
      !name.startsWith('@') && (name !== this.#primaryKey || this.#sendsKey(change));
    let body = Object.fromEntries(Object.entries(valuesOf(newValue)).filter(([name]) => isSent(name)));
    for (const field of this.#fields().filter((each) => fieldReader(each)(body) != null)) {
      body = withField(body, field, this.#properties.jsonOf(field, fieldReader(field)(body)));
    }
    return type === ADD && changeIdField ? withField(body, changeIdField, changeId) : body;
  }

  #fields(): string[] {
    return Object.keys({ ...this.request.dataTypes, ...this.options.types });
  }

  #hasLongNumbers(body: object): boolean {
    const isNumber = (field: string): boolean =>
      ['Edm.Decimal', 'Edm.Int64'].includes(this.#properties.typeOf(field) as string);
    const isText = (value: unknown): boolean => typeof value === 'bigint' || isLongNumber(value);
    return this.#fields().some((field) => isNumber(field) && isText(fieldReader(field)(body)));
  }

  async #noteSaved(change: IGridChange<T> | undefined, reply: Reply): Promise<void> {
    if (!change || change.type === DELETE) {
      return;
    }
    const location = headerOf(reply, 'location') ?? headerOf(reply, 'odata-entityid');
    // Without a body, or with a key that has lost digits, the new record is read from its address.
    const isUsable = reply.body && !this.client.readNumbers(reply.body);
    const address =
      !isUsable && change.type === ADD && location && this.client.ownAddress(location, this.client.address.with({}));
    const record = address
      ? await this.client.entity(address, this.request.signal)
      : withEtag(isUsable ? reply : { ...reply, body: { '@odata.etag': etagOf(reply.body) } });
    this.#records.push({ id: change.id, changeId: change.changeId, record: record ?? {} });
  }

  async #rejectionOf(change: IGridChange<T> | undefined, reply: Reply): Promise<IGridRejection<T>> {
    const { status, body } = reply;
    if (!change || status >= 500 || status === 401 || status === 429) {
      throw errorOf(reply);
    }
    const detail = body?.error?.target
      ? body.error
      : (body?.error?.details?.find((each: Untyped) => each?.target) ?? body?.error);
    const rejection = {
      id: change.id,
      changeId: change.changeId,
      field: typeof detail?.target === 'string' ? detail.target.replaceAll('/', '.') : undefined,
      message: typeof detail?.message === 'string' ? detail.message : errorOf(reply).message,
    };
    const isConflict = change.original && [404, 412, 428].includes(status);
    return isConflict
      ? { ...rejection, current: await this.client.entity(this.#addressOf(change.id), this.request.signal) }
      : rejection;
  }
}

import { IGridChange, IGridSaveRequest, TransactionType } from 'kindling-ui/core';
import { fieldReader, getOrCreate, withField } from 'kindling-ui/internal';
import { isUnasked, stringsFor } from 'kindling-ui/internal/remote';
import { Entities, fieldsIn } from './entities';
import { etagOf } from './odata-client';
import { IODataSourceOptions } from './options';
import { Step, rejecting } from './step';

interface Sent {
  readonly firstSent: string;
  /** False when it was first tried elsewhere, as before a reload. */
  readonly isAllKnown: boolean;
  /** What has gone out for it and may have been stored. */
  readonly bodies: object[];
  /** What the user has been told, and agrees to by saving again. */
  warning?: string;
}

/** What a source remembers about an addition until it is saved, by `changeId`. */
export type SentAdditions = Map<string, Sent>;

/** Adds a row once, however often it is tried, and never takes someone else's row for it. */
export class Additions {
  readonly #strings: ReturnType<typeof stringsFor>;

  constructor(
    private readonly entities: Entities,
    private readonly options: IODataSourceOptions,
    private readonly request: IGridSaveRequest,
    private readonly sent: SentAdditions,
  ) {
    this.#strings = stringsFor(request);
  }

  /** Before anything can fail, so that a try that sent nothing is known as one. */
  begin(change: IGridChange): void {
    if (change.type === TransactionType.ADD) {
      this.#sentOf(change);
    }
  }

  async add(change: IGridChange): Promise<Step> {
    const { changeIdField, repeatable, unsureMessage } = this.options;
    const { bodies, isAllKnown } = this.#sentOf(change);
    const mayBeThere = !isAllKnown || bodies.length > 0;
    const tagged = mayBeThere && changeIdField && (await this.entities.byChangeId(changeIdField, change.changeId));
    if (tagged) {
      return this.amend(change, tagged);
    }
    if (repeatable && bodies.length > 0) {
      return this.#post(change);
    }
    if (!this.entities.sendsKey(change)) {
      const isUnsure = mayBeThere && !changeIdField;
      return (
        (isUnsure && this.#warn(change, unsureMessage ?? this.#strings.igx_source_maybe_added)) || this.#post(change)
      );
    }
    // Also at the first try. If its answer gets lost, the key is then known to have been free.
    const record = await this.entities.byKey(change.id);
    if (!record) {
      return this.#post(change);
    }
    const candidates = isAllKnown ? bodies : [...bodies, this.entities.bodyOf(change)];
    return !changeIdField && candidates.some((body) => this.#agree(fieldsIn(body), body, record))
      ? this.amend(change, record)
      : rejecting(change, this.#strings.igx_source_key_taken, { field: this.entities.keyField });
  }

  /** Takes back an addition that may have arrived. */
  async withdraw(change: IGridChange): Promise<Step> {
    const { changeIdField } = this.options;
    const { bodies, isAllKnown } = this.#sentOf(change);
    const remove = (record: object): Step => ({
      change,
      write: { method: 'DELETE', key: this.entities.keyOf(record), etag: etagOf(record) },
    });
    if (isAllKnown && bodies.length === 0) {
      return { change };
    }
    if (changeIdField) {
      const tagged = await this.entities.byChangeId(changeIdField, change.changeId);
      return tagged ? remove(tagged) : { change };
    }
    if (this.entities.sendsKey(change)) {
      const record = await this.entities.byKey(change.id);
      if (!record) {
        return { change };
      }
      // A value in any column that was not sent may be someone else's.
      const columns = Object.keys(this.request.dataTypes);
      if (bodies.some((body) => this.#agree([...fieldsIn(body), ...columns], body, record))) {
        return remove(record);
      }
    }
    return this.#warn(change, this.#strings.igx_source_maybe_left) ?? { change };
  }

  /** Writes what the user has changed since an earlier try added the record. */
  amend(change: IGridChange, record: object): Step {
    const { entities } = this;
    const { bodies, isAllKnown } = this.#sentOf(change);
    const body = entities.bodyOf(change);
    const isRetyped = (field: string): boolean => bodies.some((earlier) => !entities.agreeOn(field, earlier, body));
    const fields = [...new Set([body, ...bodies].flatMap(fieldsIn))].filter(
      (field) => !entities.agreeOn(field, body, record) && (!isAllKnown || isRetyped(field)),
    );
    if (fields.length === 0) {
      return { change, record };
    }
    const isOurs = (field: string): boolean => bodies.some((earlier) => entities.agreeOn(field, earlier, record));
    const onto = (values: object): object =>
      fields.reduce((all, field) => withField(all, field, fieldReader(field)(body) ?? null), values);
    return (
      (!fields.every(isOurs) && this.#warn(change, this.#strings.igx_source_added_otherwise)) || {
        change,
        write: { method: 'PATCH', key: entities.keyOf(record), body: onto({}), etag: etagOf(record) },
        record: onto(record),
      }
    );
  }

  /** Whether the service may answer with what it stored for an earlier try, which had other values. */
  mayBeReplayed({ change, write }: Step): boolean {
    const body = this.entities.bodyOf(change);
    const differs = (earlier: object): boolean => !this.#agree([body, earlier].flatMap(fieldsIn), body, earlier);
    return write?.method === 'POST' && !!this.options.repeatable && this.#sentOf(change).bodies.some(differs);
  }

  noteSent({ change }: Step): void {
    if (change.type === TransactionType.ADD) {
      const sent = this.#sentOf(change);
      sent.bodies.push(this.entities.bodyOf(change));
      sent.warning = undefined;
    }
  }

  noteRefused({ change }: Step): void {
    if (change.type === TransactionType.ADD) {
      this.#sentOf(change).bodies.pop();
    }
  }

  #post(change: IGridChange): Step {
    const { changeIdField, repeatable } = this.options;
    const values = this.entities.bodyOf(change);
    const body = changeIdField ? withField(values, changeIdField, change.changeId) : values;
    const headers = {
      'repeatability-request-id': change.changeId,
      'repeatability-first-sent': this.#sentOf(change).firstSent,
    };
    return { change, write: { method: 'POST', body, ...(repeatable && { headers }) } };
  }

  #agree(fields: readonly string[], first: object, second: object): boolean {
    return fields.every((field) => this.entities.agreeOn(field, first, second));
  }

  /** Undefined once the user has read the message and saved again. */
  #warn(change: IGridChange, message: string): Step | undefined {
    const sent = this.#sentOf(change);
    if (isUnasked(this.request)) {
      return rejecting(change, message);
    }
    const hasAgreed = sent.warning === message;
    sent.warning = message;
    return hasAgreed ? undefined : rejecting(change, message);
  }

  #sentOf({ changeId, isRetry }: IGridChange): Sent {
    return getOrCreate(this.sent, changeId, () => ({
      firstSent: new Date().toUTCString(),
      isAllKnown: !isRetry,
      bodies: [],
    }));
  }
}

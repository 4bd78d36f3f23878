import { IGridChange, IGridSaveRequest, TransactionType } from 'kindling-ui/core';
import {
  Untyped,
  compareLongNumbers,
  fieldReader,
  isBlank,
  isEqual,
  isLongNumber,
  toNumber,
  toText,
  valuesOf,
  withField,
} from 'kindling-ui/internal';
import { Properties, pathOf, refuse } from './literals';
import { ODataClient } from './odata-client';
import { IODataSourceOptions } from './options';

/** The fields of some values, with dots for those in nested objects, and without annotations. */
export function fieldsIn(values: Untyped): string[] {
  return Object.entries(values ?? {})
    .filter(([name]) => !name.includes('@'))
    .flatMap(([name, value]) =>
      value && Object.getPrototypeOf(value) === Object.prototype
        ? fieldsIn(value).map((inner) => `${name}.${inner}`)
        : name,
    );
}

/** Finds, writes and compares the entities that one save is about. */
export class Entities {
  readonly keyField: string;
  readonly #properties: Properties;
  readonly #wanted: URL[] = [];
  #reading?: Promise<Untyped[]>;

  constructor(
    private readonly client: ODataClient,
    private readonly options: IODataSourceOptions,
    private readonly request: IGridSaveRequest,
  ) {
    this.#properties = new Properties(request, options.types);
    this.keyField = request.primaryKey ?? '';
  }

  sendsKey({ id }: IGridChange): boolean {
    return !this.options.generatesKeys && !(toNumber(id) < 0);
  }

  keyOf(record: object): unknown {
    return fieldReader(this.keyField)(record);
  }

  addressOf(key: unknown): URL {
    const isNumber = this.client.numbers.has(this.keyField) && !Number.isNaN(toNumber(key));
    const literal = this.#properties.literalOf(this.keyField, key, isNumber ? 0 : key);
    return this.client.address.ofKey(
      literal ?? refuse(`${toText(key)} is no key of its type.`, 'Correct the `types` option.'),
    );
  }

  /** As the service has it now, or null. Those that are asked for in one go are read together. */
  async byKey(key: unknown): Promise<Untyped> {
    const index = this.#wanted.push(this.addressOf(key)) - 1;
    this.#reading ??= Promise.resolve().then(() => {
      this.#reading = undefined;
      return this.client.entities(this.#wanted.splice(0), this.request);
    });
    return (await this.#reading)[index];
  }

  /** The one that an addition has made, or undefined. */
  async byChangeId(field: string, changeId: string): Promise<Untyped> {
    const $filter = `${pathOf(field)} eq ${this.#properties.literalOf(field, changeId)}`;
    return (await this.client.list(this.client.address.with({ $filter }), this.request, 1)).data[0];
  }

  bodyOf(change: IGridChange): object {
    const isSent = (name: string): boolean =>
      !name.startsWith('@') &&
      (name !== this.keyField || change.type === TransactionType.UPDATE || this.sendsKey(change));
    let body = Object.fromEntries(Object.entries(valuesOf(change.newValue)).filter(([name]) => isSent(name)));
    const typed = Object.keys({ ...this.request.dataTypes, ...this.options.types });
    for (const field of typed.filter((each) => fieldReader(each)(body) != null)) {
      body = withField(body, field, this.#properties.jsonOf(field, fieldReader(field)(body)));
    }
    return body;
  }

  hasLongNumbers(body: object): boolean {
    return fieldsIn(body).some((field) => {
      const value = fieldReader(field)(body);
      return this.#isNumber(field) && (typeof value === 'bigint' || isLongNumber(value));
    });
  }

  /** Whether two records hold the same value in a field, however each spells it. */
  agreeOn(field: string, first: object, second: object): boolean {
    const [a, b] = [first, second].map(fieldReader(field));
    if (isBlank(a) || isBlank(b)) {
      return isBlank(a) && isBlank(b);
    }
    if (this.#isNumber(field) && toNumber(a) === toNumber(b)) {
      return compareLongNumbers(a, b) === 0;
    }
    return this.#properties.typeOf(field) === 'Edm.Guid'
      ? toText(a).toLowerCase() === toText(b).toLowerCase()
      : isEqual(this.#properties.jsonOf(field, a), this.#properties.jsonOf(field, b));
  }

  #isNumber(field: string): boolean {
    const type = this.#properties.typeOf(field);
    return type === 'Edm.Decimal' || type === 'Edm.Int64' || this.client.numbers.has(field);
  }
}

import { GridColumnDataType, IGridFields } from 'kindling-ui/core';
import {
  fill,
  isLongNumber,
  isZoneless,
  misuse,
  timeIn,
  timeOfDayIn,
  toBoolean,
  toNumber,
  toText,
} from 'kindling-ui/internal';
import { momentText, stringsFor } from 'kindling-ui/internal/remote';

/** The OData types whose values the source can write in a filter. */
export type EdmType =
  | 'Edm.String'
  | 'Edm.Decimal'
  | 'Edm.Int64'
  | 'Edm.Boolean'
  | 'Edm.Guid'
  | 'Edm.Date'
  | 'Edm.DateTimeOffset'
  | 'Edm.TimeOfDay';

/** Describes a field whose type is an OData enumeration. */
export interface IODataEnum {
  /** The qualified name of the type, such as `Shop.Status`. */
  readonly enum: string;
  /** A service refuses any other text, so the filter is matched against these in the browser. */
  readonly members: readonly string[];
}

export type PropertyType = EdmType | IODataEnum;

const TYPES: Record<GridColumnDataType, EdmType> = {
  string: 'Edm.String',
  image: 'Edm.String',
  number: 'Edm.Decimal',
  currency: 'Edm.Decimal',
  percent: 'Edm.Decimal',
  boolean: 'Edm.Boolean',
  date: 'Edm.Date',
  dateTime: 'Edm.DateTimeOffset',
  time: 'Edm.TimeOfDay',
};

export function refuse(cause: string, fix: string): never {
  throw misuse('ODataSource', cause, fix);
}

/** Unlike `refuse`, this is for the user. */
export function refuseMoreThan(limit: number, request: object): never {
  throw new Error(fill(stringsFor(request).igx_source_too_many, limit));
}

/** With all its digits, and without the spellings that OData lacks, such as +1, .5 and 5. */
function numberText(value: unknown): string | null {
  if (!Number.isFinite(toNumber(value))) {
    return null;
  }
  return toText(value)
    .trim()
    .toLowerCase()
    .replaceAll('+', '')
    .replace(/(^|-)\./, (_, sign: string) => `${sign}0.`)
    .replace(/\.(?!\d)/, '');
}

/** A field cannot be escaped in OData, so anything but a path of names is refused. */
export function pathOf(field: string): string {
  return /^[\p{L}_][\p{L}\p{N}_]*(\.[\p{L}_][\p{L}\p{N}_]*)*$/u.test(field)
    ? field.replaceAll('.', '/')
    : refuse(`"${field}" is no property name.`, 'Give the column the name that the service has for it.');
}

/** The types of an entity's properties, and how their values are written. */
export class Properties {
  constructor(
    private readonly fields: IGridFields,
    private readonly types: Readonly<Record<string, PropertyType | undefined>> = {},
  ) {}

  /** `sample` decides for a field without a column. */
  typeOf(field: string, sample?: unknown): PropertyType {
    const isNumber = typeof sample === 'number' || typeof sample === 'bigint';
    return this.types[field] ?? TYPES[this.fields.dataTypes[field] ?? (isNumber ? 'number' : 'string')];
  }

  /** For an address. Null for a value that the property cannot have. */
  literalOf(field: string, value: unknown, sample = value): string | null {
    const type = this.typeOf(field, sample);
    const text = toText(value);
    const quoted = `'${text.replaceAll("'", "''")}'`;
    switch (type) {
      case 'Edm.String':
        return quoted;
      case 'Edm.Guid':
        return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text) ? text : null;
      case 'Edm.Boolean':
        return toBoolean(value)?.toString() ?? null;
      case 'Edm.Decimal':
      case 'Edm.Int64':
        return numberText(value);
      default:
        return typeof type === 'string'
          ? this.#temporalText(field, value)
          : type.members.includes(text)
            ? type.enum + quoted
            : null;
    }
  }

  /** For a body. */
  jsonOf(field: string, value: unknown): unknown {
    const isTemporal = ['Edm.Date', 'Edm.DateTimeOffset', 'Edm.TimeOfDay'].includes(this.typeOf(field) as string);
    if (isLongNumber(value) && ['Edm.Decimal', 'Edm.Int64'].includes(this.typeOf(field) as string)) {
      return numberText(value);
    }
    return (isTemporal ? this.#temporalText(field, value) : null) ?? value;
  }

  #temporalText(field: string, value: unknown): string | null {
    const type = this.typeOf(field);
    const zone = this.fields.timeZones?.[field];
    const time = (type === 'Edm.TimeOfDay' ? timeOfDayIn(zone) : timeIn(zone))(value);
    if (Number.isNaN(time)) {
      return null;
    }
    if (type === 'Edm.Date') {
      return isZoneless(value) ? toText(value) : momentText(time, zone).slice(0, 10);
    }
    const text = new Date(time).toISOString();
    return type === 'Edm.TimeOfDay' ? text.slice(11, 19) : text;
  }
}

import { toBoolean, toClockTime, toNumber } from 'kindling-ui/internal';
import { ColumnState } from '../columns/column-state';
import { isNumeric, isTemporal } from '../columns/data-types';

/** Only the app knows what its `Decimal` or its library's date holds. */
function isOfAppsClass(value: object): boolean {
  return typeof value === 'object' && ![Object, Array, Date, undefined].includes(value.constructor as never);
}

/** `string` is also the type of a column that declares none, so it takes anything. A lookup column holds keys. */
export function fitsType<T>(column: ColumnState<T>, value: unknown): boolean {
  const { dataType, lookup } = column;
  if (value == null || value === '' || dataType === 'string' || lookup || isOfAppsClass(value)) {
    return true;
  }
  if (isNumeric(dataType) || isTemporal(dataType)) {
    return Number.isFinite(isNumeric(dataType) ? toNumber(value) : toClockTime(value));
  }
  return dataType === 'boolean' ? toBoolean(value) !== null : typeof value === 'string';
}

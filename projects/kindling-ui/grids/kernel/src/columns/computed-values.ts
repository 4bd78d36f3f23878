import { untracked } from '@angular/core';
import {
  FieldReader,
  MisuseError,
  Reporter,
  Untyped,
  copyRecord,
  fieldReader,
  isBlank,
  messageOf,
} from 'kindling-ui/internal';
import { madeUpRecords } from '../records/record-shape';
import { fixFor } from '../records/refusal';
import { plainResult } from './data-types';
import { followingLateReads } from './late-reads';

/** Angular's compiler removes this from production builds, and with it the checks. */
declare const ngDevMode: unknown;

interface ComputedColumn {
  readonly field: string;
  readonly compute: FieldReader | null | undefined;
}

/** What a computed column needs of its grid or row island. */
interface ComputeNeeds {
  readonly host: { readonly report: Reporter };
  readonly cols: { computed(): readonly ComputedColumn[]; leaves(): readonly ComputedColumn[] };
}

/** Runs a column's function on a view of the record that has the computed fields too. `users` are waiting for it. */
function formulaOf({ field, compute }: ComputedColumn, needs: ComputeNeeds, users: string[]): FieldReader {
  if (users.includes(field)) {
    needs.host.report(
      `computed columns form a cycle: ${users.slice(users.indexOf(field)).sort().join(', ')}.`,
      fixFor('cycle'),
    );
    throw new MisuseError();
  }
  const others = needs.cols.computed();
  const fields: unknown[] = others.map((other) => other.field);
  const formulas: FieldReader[] = [];
  const view: ProxyHandler<Untyped> = {
    get(record, name) {
      const at = fields.indexOf(name);
      const value = at < 0 ? record[name] : (formulas[at] ??= formulaOf(others[at], needs, [...users, field]))(record);
      // A method may use private fields, which only the record itself has.
      return typeof value === 'function' ? value.bind(record) : value;
    },
  };
  return (record) => plainResult(compute?.(new Proxy(record, view)));
}

/** A function may well fail on a row that is half filled in. On a full one, it has a fault. */
function reportFailure(field: string, record: object, error: unknown, { host, cols }: ComputeNeeds): void {
  const inputs = cols.leaves().filter((column) => column.field && !column.compute);
  if (![...Object.values(record), ...inputs.map((column) => fieldReader(column.field)(record))].some(isBlank)) {
    host.report(`the compute of "${field}" failed (${messageOf(error)}).`, 'Its cell is blank until you correct it.');
  }
}

/** Call it in a `computed`, which runs again when a signal changes that the function has read. */
export function computedReader(column: ComputedColumn, needs: ComputeNeeds): FieldReader {
  const { field } = column;
  const formula = formulaOf(column, needs, []);
  const read: FieldReader = (record) => {
    try {
      return (madeUpRecords.has(record) ? fieldReader(field)(record) : formula(record)) ?? null;
    } catch (error) {
      if (Object(record) === record && Object.isFrozen(record)) {
        // A proxy may not lay a computed value over a frozen field of the same name.
        return read(copyRecord(record));
      }
      if ((typeof ngDevMode === 'undefined' || ngDevMode) && record && !(error instanceof MisuseError)) {
        untracked(() => reportFailure(field, record, error, needs));
      }
      return null;
    }
  };
  return followingLateReads(read);
}

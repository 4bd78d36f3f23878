import { computed } from '@angular/core';
import { FormControl, FormGroup } from '@angular/forms';
import { ColumnState, Needs, fitsType, validatorsOf } from 'kindling-ui/grids/kernel';
import { Untyped } from 'kindling-ui/internal';
import type { SchemaCheck } from './schema-check';

export type ScanNeeds = Needs<
  Untyped,
  'outputs' | 'host' | 'store' | 'pending' | 'cols' | 'childGrids' | 'validation' | 'features'
>;

interface Found {
  readonly index: number;
  readonly key: unknown;
  readonly record: object;
}

function hasMisfit(columns: readonly ColumnState<Untyped>[], record: unknown): boolean {
  return columns.some((column) => column.editable && !fitsType(column, column.reader()(record)));
}

function schemasOf({ features }: ScanNeeds): SchemaCheck<Untyped>[] {
  return features.list((feature) => ('problemsOf' in feature ? (feature as unknown as SchemaCheck<Untyped>) : null));
}

/** Tells whether a record surely passes a grid's rules. A FormGroup for each record would cost a hundred times as much. */
function quickTestFor(parts: ScanNeeds): (record: unknown) => boolean {
  const columns = parts.cols.leaves().filter(({ field }) => field);
  if (
    parts.outputs.formGroupCreated.observed ||
    columns.some((column) => validatorsOf(column).asyncValidators?.length)
  ) {
    return () => false;
  }
  // A validator may look at its control's siblings.
  const group = new FormGroup<Untyped>({});
  const cells = columns.map((column) => {
    const control = new FormControl<unknown>(null);
    group.setControl(column.field.replaceAll('.', '_'), control);
    return { control, read: column.reader(), rules: validatorsOf(column).validators ?? [] };
  });
  const hasValidators = cells.some(({ rules }) => rules.length > 0);
  const passesColumns = (record: unknown): boolean => {
    cells.forEach(({ control, read }) => control.setValue(read(record), { onlySelf: true, emitEvent: false }));
    group.updateValueAndValidity({ emitEvent: false });
    return cells.every(({ control, rules }) => rules.every((rule) => !rule(control)));
  };
  const schemas = schemasOf(parts);
  let isAsync = false;
  const passesSchema = (schema: SchemaCheck<Untyped>, record: unknown): boolean => {
    const problems = isAsync ? undefined : schema.problemsOf(record);
    isAsync = !Array.isArray(problems);
    return Array.isArray(problems) && problems.length === 0;
  };
  return (record) =>
    !hasMisfit(columns, record) &&
    (!hasValidators || passesColumns(record)) &&
    schemas.every((schema) => passesSchema(schema, record));
}

/** Has the grid validate the records that nobody has edited too. Those that may fail get a form, which shows nothing yet. */
export class RecordScan {
  /** Changes with the rules of the grid and its child grids. */
  readonly rules = computed(() =>
    [this.parts, ...this.childGrids()].map((grid) => [
      grid.cols.leaves().map((column) => [validatorsOf(column).validators, validatorsOf(column).revision?.()]),
      schemasOf(grid).map((check) => check.schema()),
    ]),
  );

  /** An immutable grid makes a new record at each change, also of the child records. */
  #passed = new WeakSet<object>();
  #seenRules: unknown;

  constructor(
    private readonly parts: ScanNeeds,
    private readonly childGrids: () => readonly ScanNeeds[],
  ) {}

  /** For when records, or what the rules read, may have changed in place. */
  forget(): void {
    this.#passed = new WeakSet();
  }

  run(): void {
    if (this.#seenRules !== this.rules()) {
      this.#seenRules = this.rules();
      this.forget();
    }
    this.#scan(this.parts);
  }

  #scan(parts: ScanNeeds): void {
    const { cols, validation, childGrids } = parts;
    const passes = quickTestFor(parts);
    validation.change(() => {
      for (const { index, key, record } of this.#unknownRecords(parts)) {
        const isSure = !validation.countedForm(key) && passes(record);
        if (!isSure && !validation.countedForm(key)) {
          validation.markAsTouched(key, '');
          if (hasMisfit(cols.leaves(), record)) {
            validation.countedForm(key)?.judgeGivenValues();
          }
        }
        const islands = this.#doubtfulIslands(parts, index);
        islands.flatMap((island) => childGrids?.make(island, key) ?? []).forEach((child) => this.#scan(child));
        if (isSure && islands.length === 0) {
          this.#passed.add(record);
        }
      }
    });
  }

  /** Most rows have no child grid yet, and get one only if something in it may fail. */
  #doubtfulIslands({ childGrids }: ScanNeeds, index: number): string[] {
    const islands: string[] = [];
    for (const child of childGrids?.under(index) ?? []) {
      const passes = quickTestFor(child);
      const isDoubtful = this.#unknownRecords(child).some(
        (each) => !passes(each.record) || this.#doubtfulIslands(child, each.index).length > 0,
      );
      if (isDoubtful) {
        islands.push(child.host.owner.parentIsland.key);
      }
    }
    return islands;
  }

  #unknownRecords({ store, pending }: ScanNeeds): Found[] {
    const set = store.catchUp();
    const unknown: Found[] = [];
    for (let index = 0; index < set.length; index++) {
      const record = set.at(index);
      if (record && typeof record === 'object' && !this.#passed.has(record) && !pending.isDeleted(index)) {
        unknown.push({ index, key: set.keys.keyAt(index), record });
      }
    }
    return unknown;
  }
}

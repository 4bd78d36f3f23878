import { Injector, WritableSignal, signal, untracked } from '@angular/core';
import { AsyncValidatorFn, NG_ASYNC_VALIDATORS, NG_VALIDATORS, Validator, ValidatorFn } from '@angular/forms';
import { getOrCreate } from 'kindling-ui/internal';
import { ColumnDef } from '../columns/column-def';
import { ColumnState } from '../columns/column-state';

export interface ColumnValidators {
  readonly validators: ValidatorFn[];
  readonly asyncValidators: AsyncValidatorFn[];
}

interface DirectiveValidators extends ColumnValidators {
  /** Rises when an input of one of the directives changes. */
  readonly revision: WritableSignal<number>;
}

const known = new WeakMap<Injector, DirectiveValidators>();

/** The validator directives on an `igx-column`. */
function directivesIn(injector: Injector): DirectiveValidators {
  const revision = signal(0);
  const toFunction = (given: Validator | ValidatorFn): ValidatorFn => {
    if (typeof given === 'function') {
      return given;
    }
    given.registerOnValidatorChange?.(() => untracked(() => revision.update((count) => count + 1)));
    return (control) => given.validate(control);
  };
  const [validators, asyncValidators] = [NG_VALIDATORS, NG_ASYNC_VALIDATORS].map((token) =>
    (injector.get<readonly (Validator | ValidatorFn)[]>(token, [], { self: true }) ?? []).map(toFunction),
  );
  return { revision, validators, asyncValidators: asyncValidators as AsyncValidatorFn[] };
}

/** The rules of a column: those of its directives, or else of its definition. */
export function validatorsOf<T>(
  column: ColumnState<T>,
): Pick<ColumnDef, keyof ColumnValidators> & { revision?(): number } {
  const { definition } = column.values;
  const { injector } = definition;
  return injector ? getOrCreate(known, injector, () => directivesIn(injector)) : definition;
}

/** The rules of some columns together. */
export function allValidatorsOf<T>(columns: readonly ColumnState<T>[]): ColumnValidators {
  const all = columns.map(validatorsOf);
  return {
    validators: all.flatMap(({ validators }) => validators ?? []),
    asyncValidators: all.flatMap(({ asyncValidators }) => asyncValidators ?? []),
  };
}

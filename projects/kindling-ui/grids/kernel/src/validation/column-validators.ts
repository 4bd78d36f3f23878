import { WritableSignal, signal, untracked } from '@angular/core';
import {
  AsyncValidator,
  AsyncValidatorFn,
  NG_ASYNC_VALIDATORS,
  NG_VALIDATORS,
  Validator,
  ValidatorFn,
} from '@angular/forms';
import { getOrCreate } from 'kindling-ui/internal';
import { ColumnState } from '../columns/column-state';

export interface ColumnValidators {
  readonly validators: ValidatorFn[];
  readonly asyncValidators: AsyncValidatorFn[];
  /** Rises when an input of one of the directives changes. */
  readonly revision: WritableSignal<number>;
}

const known = new WeakMap<object, ColumnValidators>();

/** The validator directives on a column. */
export function validatorsOf<T>({ declarationInjector }: ColumnState<T>): ColumnValidators {
  return getOrCreate(known, declarationInjector, () => {
    const revision = signal(0);
    const toFunction = <F extends ValidatorFn>(given: Validator | F): F => {
      if (typeof given === 'function') {
        return given;
      }
      given.registerOnValidatorChange?.(() => untracked(() => revision.update((count) => count + 1)));
      return ((control) => given.validate(control)) as F;
    };
    const options = { self: true, optional: true };
    const validators = declarationInjector.get<readonly (Validator | ValidatorFn)[] | null>(
      NG_VALIDATORS,
      null,
      options,
    );
    const asyncValidators = declarationInjector.get<readonly (AsyncValidator | AsyncValidatorFn)[] | null>(
      NG_ASYNC_VALIDATORS,
      null,
      options,
    );
    return {
      revision,
      validators: validators?.map(toFunction<ValidatorFn>) ?? [],
      asyncValidators: asyncValidators?.map(toFunction<AsyncValidatorFn>) ?? [],
    };
  });
}

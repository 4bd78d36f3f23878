import { Directive, EventEmitter, Input, Output, untracked } from '@angular/core';
import { GridType, injectParentGrid } from 'kindling-ui/grids/kernel';
import { misuse } from 'kindling-ui/internal';
import { featureNames, restoreState, saveState } from './state-features';
import { GridFeatures, IGridState, IGridStateOptions, readState, stringifyState } from './state-format';

/** Saves and restores what a user has done to a grid, short of editing its data. */
@Directive({ selector: '[igxGridState]', exportAs: 'igxGridState' })
export class IgxGridStateDirective {
  /** Which features are saved and restored. Each is on unless it is false. */
  @Input('igxGridState') options: IGridStateOptions | '' | null | undefined;
  /** A state is about to be restored. A handler may change it. */
  @Output() readonly stateParsed = new EventEmitter<IGridState>();

  /** The grid whose state is saved. */
  readonly grid: GridType = injectParentGrid('igxGridState') as GridType;

  /** As JSON, or with `serialize` false as an object. */
  getState(serialize?: true, features?: GridFeatures | readonly GridFeatures[]): string;
  getState(serialize: false, features?: GridFeatures | readonly GridFeatures[]): IGridState;
  getState(serialize?: boolean, features?: GridFeatures | readonly GridFeatures[]): IGridState | string;
  getState(serialize = true, features?: GridFeatures | readonly GridFeatures[]): IGridState | string {
    const state = saveState(this.grid.parts, this.#namesOf(features));
    return serialize ? stringifyState(state) : state;
  }

  /** Throws, and changes nothing, for a state that is damaged or of a later release. With none, it does nothing. */
  setState(given: IGridState | string | null | undefined, features?: GridFeatures | readonly GridFeatures[]): void {
    if (given != null) {
      const state = readState(given);
      untracked(() => {
        this.stateParsed.emit(state);
        restoreState(this.grid.parts, state, this.#namesOf(features));
      });
    }
  }

  #namesOf(features?: GridFeatures | readonly GridFeatures[]): GridFeatures[] {
    const all = featureNames();
    const wanted = [features ?? all].flat();
    const unknown = wanted.find((name) => !all.includes(name));
    if (unknown) {
      throw misuse('igxGridState', `"${unknown}" is no feature.`, `Use one of: ${all.join(', ')}.`);
    }
    return all.filter((name) => wanted.includes(name) && (this.options || {})[name] !== false);
  }
}

import { DestroyRef, afterEveryRender, untracked } from '@angular/core';
import { GridParts } from 'kindling-ui/grids/kernel';
import { Sweep } from 'kindling-ui/grids/sweep';
import { Untyped } from 'kindling-ui/internal';
import { Steps } from 'kindling-ui/internal/steps';
import { ValueDigests } from './value-digests';

/** This many records are computed again after each render of the app, and in each step of a sweep. */
const AT_ONCE = 200;

type WatchNeeds = Pick<GridParts<Untyped>, 'host' | 'store' | 'cols' | 'viewport'>;

/**
 * A function may read a plain property, such as the value of a reactive form, which tells nobody when it changes.
 * Cells would then show new values under an old total, so this notices the change by its results: at once if it
 * affects most records, and else in a sweep.
 */
export function watchPlainInputs(needs: WatchNeeds): void {
  const { host, store, cols } = needs;
  if (host.injector.get(DestroyRef).destroyed) {
    return;
  }
  const digests = new ValueDigests();
  // A function that gives another value each time must not keep the app rendering, so a correction starts no check.
  let isCorrecting = false;

  const hasChanged = (from: number, to: number, stride = 1): boolean => {
    const records = store.current();
    const end = Math.min(to, records.set.length);
    digests.follow(records, cols.computedReaders());
    let found = false;
    for (let index = from; index < end; index += stride) {
      found = digests.hasChanged(index) || found;
    }
    return found;
  };
  const correct = (): void => {
    isCorrecting = true;
    digests.keep();
    host.runInZone(() => store.reread());
  };
  const sweep = new Sweep(needs, function* (): Steps {
    let found = false;
    for (let from = 0; from < store.current().set.length; from += AT_ONCE) {
      found = hasChanged(from, from + AT_ONCE) || found;
      yield;
    }
    return found ? correct() : undefined;
  });
  const check = (): void => {
    const { length } = store.current().set;
    if (isCorrecting) {
      isCorrecting = store.isWaiting();
    } else if (hasChanged(0, length, Math.ceil(length / AT_ONCE))) {
      correct();
    } else if (length > AT_ONCE) {
      sweep.request();
    }
  };
  untracked(check);
  afterEveryRender(check, { injector: host.injector });
}

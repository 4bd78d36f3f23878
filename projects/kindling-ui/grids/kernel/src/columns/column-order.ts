import { WritableSignal, linkedSignal } from '@angular/core';
import { sameItems } from 'kindling-ui/internal';

/** Declared items in an order that can be set. It holds while items come and go, until the app reorders them itself. */
export function movableList<C>(declared: () => readonly C[]): WritableSignal<readonly C[]> {
  return linkedSignal<readonly C[], readonly C[]>({
    source: declared,
    equal: sameItems,
    computation: (now, previous) => {
      const [was, is] = [new Set(previous?.source), new Set(now)];
      const stayed = previous?.source.filter((item) => is.has(item)) ?? [];
      const stayedNow = now.filter((item) => was.has(item));
      if (!previous || stayed.length === 0 || !sameItems(stayed, stayedNow)) {
        return now;
      }
      const order = previous.value.filter((item) => is.has(item));
      now.forEach((item, index) => {
        if (!was.has(item)) {
          order.splice(order.indexOf(now[index - 1]) + 1, 0, item);
        }
      });
      return order;
    },
  });
}

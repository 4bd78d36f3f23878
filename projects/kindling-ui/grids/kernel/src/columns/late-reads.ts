import {
  REACTIVE_NODE,
  ReactiveNode,
  consumerDestroy,
  getActiveConsumer,
  producerAccessed,
  setActiveConsumer,
} from '@angular/core/primitives/signals';
import { FieldReader } from 'kindling-ui/internal';

/**
 * Call it in a `computed`, which then also follows the signals that `read` reads later, whoever calls that. No sample
 * could tell them, since a function may read a tax rate for one record in a million.
 */
export function followingLateReads(read: FieldReader): FieldReader {
  const owner = getActiveConsumer();
  const followed = new WeakSet<ReactiveNode>();
  // It stands between them, because the owner would keep a link for every reading.
  const listener: ReactiveNode = Object.create(REACTIVE_NODE);
  let last: ReactiveNode | undefined;
  listener.consumerOnSignalRead = (signal: ReactiveNode): void => {
    if (signal === last) {
      return;
    }
    last = signal;
    consumerDestroy(listener);
    if (!followed.has(signal)) {
      followed.add(signal);
      setActiveConsumer(owner);
      producerAccessed(signal);
      setActiveConsumer(listener);
    }
  };
  return (record) => {
    const caller = setActiveConsumer(listener);
    try {
      return read(record);
    } finally {
      setActiveConsumer(caller);
    }
  };
}

import { ALL, Delta } from './delta';
import { OrderedRecords, RecordSet } from './record-set';

/** Some records as they stood at one time. */
export class Snapshot<T = unknown, Records extends OrderedRecords<T> = OrderedRecords<T>> {
  readonly version: number;

  constructor(
    readonly base: RecordSet<T>,
    /** What stages read. It is the base, unless a feature holds earlier values in the place of some. */
    readonly set = base as OrderedRecords<T> as Records,
  ) {
    this.version = base.version;
  }

  /** It reaches up to the set's latest edit, even one that came after this snapshot. */
  deltaSince(earlier: Snapshot): Delta {
    return earlier.set.held === this.set.held ? this.base.deltaSince(earlier.base, earlier.version) : ALL;
  }
}

import { RowsDelta } from './delta';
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

  /** Undefined when any record may have changed. It reaches up to the latest edit, even one after this snapshot. */
  deltaSince({ base, set, version }: Snapshot): RowsDelta | undefined {
    if (set.held !== this.set.held) {
      return undefined;
    }
    if (base !== this.base) {
      return this.base.context.kernels?.()?.deltaBetween(base, version, this.base);
    }
    const changed = base.changedSince(version);
    return changed ? { changed } : undefined;
  }
}

import { zoneOffset } from 'kindling-ui/internal';
import { DAY } from './iso-text';

const MAX_REMEMBERED_DAYS = 50_000;

/** Asking for a zone's offset takes longer than the rest of a row, so this asks once for each day. */
export class DailyOffsets {
  /** NaN for a day on which the clocks change. */
  readonly #byDay = new Map<number, number>();

  constructor(private readonly zone: string | undefined) {}

  at(moment: number): number {
    const day = Math.floor(moment / DAY);
    let offset = this.#byDay.get(day);
    if (offset === undefined && this.#byDay.size < MAX_REMEMBERED_DAYS) {
      const first = zoneOffset(day * DAY, this.zone);
      offset = first === zoneOffset((day + 1) * DAY - 1, this.zone) ? first : NaN;
      this.#byDay.set(day, offset);
    }
    return offset === undefined || Number.isNaN(offset) ? zoneOffset(moment, this.zone) : offset;
  }
}

import { loadDataset } from './datasets';

export interface Flight {
  readonly id: number;
  /** A time of day, such as 14:30. */
  readonly departure: string;
  readonly distance: number;
  readonly delay: number;
  readonly status: string;
}

// The file is in the order of departure. A stride that shares no factor with its length mixes it, and skips nothing.
const STRIDE = 123_607;
const OFFSET = 70_000;

function statusOf(delay: number): string {
  if (delay > 60) {
    return 'Very late';
  }
  return delay > 15 ? 'Late' : 'On time';
}

export async function loadFlights(): Promise<Flight[]> {
  const records = await loadDataset<{ delay: number; distance: number; time: number }>('flights-200k');
  return records.map((_, index) => {
    const { delay, distance, time } = records[(OFFSET + index * STRIDE) % records.length];
    const minutes = Math.round(time * 60);
    const departure = `${Math.floor(minutes / 60) % 24}:${String(minutes % 60).padStart(2, '0')}`;
    return { id: index + 1, departure, distance, delay, status: statusOf(delay) };
  });
}

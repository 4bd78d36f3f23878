import { IGridSaveRequest } from 'kindling-ui/core';

/** A server in memory, written the plainest way: versions, keys of its own, and additions known by their changeId. */
export class FakeServer {
  rows: any[];
  requests: IGridSaveRequest[] = [];
  /** It saves all of a request or none. */
  isAtomic = false;
  /** `before` loses the request, and `after` the answer. */
  fails: 'before' | 'after' | null = null;
  rule: (record: any) => { field?: string; message: string } | undefined = () => undefined;
  /** Holds the answers back. */
  gate?: Promise<unknown>;

  /** The keys of the rows that were added under the key of a deleted one. */
  broughtBack = new Set<number>();

  private added = new Map<string, number>();
  private nextId = 100;

  constructor(rows: object[]) {
    this.rows = rows.map((row) => ({ ...row, version: 1 }));
  }

  all = () => structuredClone(this.rows);
  row = (id: unknown) => this.rows.find((row) => row.id === id);
  sent = () => this.requests.map(({ changes }) => changes.map(({ type, id }) => `${type} ${id}`).join());

  /** What another user does. */
  change(id: unknown, values: object | null) {
    this.rows = this.rows.flatMap((row) =>
      row.id !== id ? row : values ? { ...row, ...values, version: row.version + 1 } : [],
    );
  }

  /** Returns what lets the answers through. */
  hold() {
    let open!: (value?: unknown) => void;
    this.gate = new Promise((resolve) => (open = resolve));
    return () => ((this.gate = undefined), open());
  }

  save = async (request: IGridSaveRequest) => {
    const { fails, gate } = this;
    this.requests.push(request);
    const answer = fails === 'before' ? null : this.apply(structuredClone(request.changes));
    await gate;
    if (fails) {
      throw new Error('The line is dead.');
    }
    return structuredClone(answer);
  };

  load = async ({ start, count }) => ({ data: this.all().slice(start, start + count), total: this.rows.length });

  private apply(changes: IGridSaveRequest['changes']) {
    const [rows, added] = [this.all(), new Map(this.added)];
    const records: any[] = [];
    const rejected: any[] = [];
    const realKeys = new Map();
    for (const { id, type, newValue, original, changeId } of changes) {
      const current = this.row(original ? id : this.added.get(changeId));
      const problem = newValue && this.rule({ ...current, ...newValue });
      const values = realKeys.has(newValue?.parent) ? { ...newValue, parent: realKeys.get(newValue.parent) } : newValue;
      if (problem) {
        rejected.push({ id, ...problem });
      } else if (original && current?.version !== original.version) {
        rejected.push({ id, message: 'Changed meanwhile', current: current ?? null });
      } else if (type === 'add' && this.added.has(changeId) && !current) {
        rejected.push({ id, message: 'Deleted meanwhile', current: null });
      } else if (type === 'delete') {
        // An addition is taken back only while nobody else has changed it.
        this.change(original || current?.version === 1 ? current.id : undefined, null);
      } else if (type === 'update') {
        this.change(id, values);
        records.push({ id, record: this.row(id) });
      } else {
        const record = current ?? { ...values, id: this.nextId++, version: 1 };
        this.rows.push(...(current ? [] : [record]));
        this.added.set(changeId, record.id);
        realKeys.set(id, record.id);
        if (id > 0) {
          this.broughtBack.add(record.id);
        }
        records.push({ id, record });
      }
    }
    if (this.isAtomic && rejected.length > 0) {
      Object.assign(this, { rows, added });
      return { rejected, rolledBack: true };
    }
    return { records, rejected };
  }
}

/** Where changes go: into the app's records, into new data, or into transactions. Records are named by their index. */
export interface DataTarget<T> {
  update(index: number, patch: object): void;
  /** `parent` is -1 for a root. */
  add(records: readonly T[], parent: number): void;
  /** The first is the top of a branch, and the others stand under it, each after its parent. */
  remove(indexes: readonly number[]): void;
  /** Makes all that `work` changes one undo step, or one event. */
  asOneStep(work: () => void): void;
}

import { Untyped, misuse } from 'kindling-ui/internal';
import { ITreeNodeDropEventArgs } from '../types';

/** Carries out a `nodeDrop` on nested records. Their child arrays are replaced, and the new roots are returned. */
export function moveTreeRecord<T>(
  roots: readonly T[],
  { node, parent, index }: ITreeNodeDropEventArgs<T>,
  childrenKey = 'children',
): T[] {
  const top: Untyped = { [childrenKey]: roots };
  const [from, to]: Untyped[] = [node.parentNode?.data ?? top, parent?.data ?? top];
  if (!from[childrenKey]?.includes(node.data)) {
    throw misuse(
      'moveTreeRecord',
      `the record is not in its parent's "${childrenKey}".`,
      'Bind each node to its record, and keep loaded children in the data.',
    );
  }
  if (Object.isFrozen(from) || Object.isFrozen(to)) {
    throw misuse('moveTreeRecord', 'a record is frozen.', "Apply the event's parent and index in your store.");
  }
  from[childrenKey] = from[childrenKey].filter((record: T) => record !== node.data);
  to[childrenKey] = (to[childrenKey] ?? []).toSpliced(index, 0, node.data);
  return [...top[childrenKey]];
}

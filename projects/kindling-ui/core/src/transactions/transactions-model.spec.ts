import * as fc from 'fast-check';
import { IgxHierarchicalTransactionService, IgxTransactionService, TransactionType } from 'kindling-ui/core';
import { SEEDED } from '../../../test-support';

const { ADD, UPDATE, DELETE } = TransactionType;

/** The naive model keeps a whole copy of the tree for every step. */
function locate(
  nodes: any[],
  id: number,
  path: number[] = [],
): { node: any; siblings: any[]; path: number[] } | undefined {
  for (const node of nodes) {
    const found =
      node.id === id ? { node, siblings: nodes, path } : locate(node.children ?? [], id, [...path, node.id]);
    if (found) {
      return found;
    }
  }
  return undefined;
}

const show = (nodes: any[] = []) =>
  nodes.map((node) => `${node.id}:${node.n},${node.deep.a},${node.deep.b}[${show(node.children)}]`).join();

const operations = fc.array(
  fc.record({
    kind: fc.constantFrom(
      'add',
      'add',
      'update',
      'update',
      'update',
      'delete',
      'undo',
      'undo',
      'redo',
      'commit',
      'clear',
    ),
    id: fc.nat(7),
    patch: fc.oneof(
      fc.record({ n: fc.nat(1) }),
      fc.record({ deep: fc.record({ a: fc.nat(1) }) }),
      fc.record({ deep: fc.record({ b: fc.nat(1) }) }),
    ),
  }),
  { maxLength: 40, size: 'max' },
);

for (const nested of [false, true]) {
  it(`${nested ? 'hierarchical' : 'flat'} transactions agree with a naive model`, async () => {
    const record = (id: number, children?: any[]) => ({
      id,
      n: 0,
      deep: { a: 0, b: 0 },
      ...(children && { children }),
    });
    await fc.assert(
      fc.property(operations, (operations) => {
        const service: any = nested ? new IgxHierarchicalTransactionService() : new IgxTransactionService();
        const data = nested ? [record(0, [record(1, [record(2)])]), record(3)] : [0, 1, 2, 3].map((id) => record(id));
        let [versions, current, nextId] = [[structuredClone(data)], 0, 4];

        const attempt = (transaction: object, id: number, legal: boolean, apply: (tree: any[]) => void) => {
          const add = () => service.add(transaction, locate(data, id)?.node);
          if (!legal) {
            throwUnless(add).toThrowError(/cannot/);
            return;
          }
          add();
          const next = structuredClone(versions[current]);
          apply(next);
          if (show(next) !== show(versions[current])) {
            versions = [...versions.slice(0, ++current), next];
          }
        };

        for (const { kind, id, patch } of [...operations, { kind: 'commit', id: 0, patch: {} }]) {
          const before = show(data);
          const found = locate(versions[current], id);
          const path = (found ?? locate(data, id))?.path ?? [];
          if (kind === 'add') {
            const parent = nested ? found : undefined;
            const added = record(nextId++);
            attempt(
              { id: added.id, type: ADD, newValue: added, path: parent ? [...path, id] : [] },
              added.id,
              true,
              (tree) => (parent ? (locate(tree, id)!.node.children ??= []) : tree).push(structuredClone(added)),
            );
          } else if (kind === 'update') {
            attempt({ id, type: UPDATE, newValue: patch, path }, id, !!found, (tree) => {
              const { node } = locate(tree, id)!;
              Object.assign(node, patch, { deep: { ...node.deep, ...(patch as any).deep } });
            });
          } else if (kind === 'delete') {
            attempt({ id, type: DELETE, newValue: null, path }, id, !!found, (tree) => {
              const { node, siblings } = locate(tree, id)!;
              siblings.splice(siblings.indexOf(node), 1);
            });
          } else if (kind === 'undo' || kind === 'redo') {
            service[kind]();
            current = Math.max(0, Math.min(versions.length - 1, current + (kind === 'undo' ? -1 : 1)));
          } else {
            const expected = versions[kind === 'commit' ? current : 0];
            service[kind](...(kind === 'clear' ? [] : nested ? [data, 'id', 'children'] : [data]));
            [versions, current] = [[expected], 0];
          }
          throwUnless(show(data)).toBe(kind === 'commit' ? show(versions[0]) : before);
          throwUnless([service.canUndo, service.canRedo]).toEqual([current > 0, current < versions.length - 1]);
        }
        expect(service.getTransactionLog()).toEqual([]);
      }),
      { ...SEEDED, numRuns: 1000 },
    );
  });
}

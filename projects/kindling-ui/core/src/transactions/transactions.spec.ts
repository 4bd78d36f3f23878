import { computed } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { IgxHierarchicalTransactionService, IgxTransactionService, TransactionType } from 'kindling-ui/core';

const { ADD, UPDATE, DELETE } = TransactionType;

describe('IgxTransactionService', () => {
  let service: IgxTransactionService;
  let data: any[];
  const update = (index: number, newValue: object) =>
    service.add({ id: data[index].id, type: UPDATE, newValue }, data[index]);

  beforeEach(() => {
    service = TestBed.configureTestingModule({ providers: [IgxTransactionService] }).inject(IgxTransactionService);
    data = [
      Object.freeze({
        id: 0,
        name: 'a',
        home: Object.freeze({ city: 'Oslo', zip: 1 }),
        tags: [1, 2],
        born: new Date(5),
      }),
      { id: 1, name: 'b' },
    ];
  });

  it('merges deeply, and leaves the data alone until commit', () => {
    const [first] = data;
    update(0, { home: { city: 'Rome' } });
    update(0, { tags: [3], born: new Date(9) });
    expect(service.getState(0)).toEqual({
      type: UPDATE,
      value: { home: { city: 'Rome' }, tags: [3], born: new Date(9) },
      recordRef: first,
    });
    const expected = { id: 0, name: 'a', home: { city: 'Rome', zip: 1 }, tags: [3], born: new Date(9) };
    expect([data[0], service.getAggregatedValue(0, true), service.getAggregatedValue(1, true)]).toEqual([
      first,
      expected,
      null,
    ]);
    service.commit(data);
    expect([data[0], service.getTransactionLog(), service.canUndo]).toEqual([expected, [], false]);
  });

  it('keeps snapshots, in both directions', () => {
    const newValue = { list: [{ n: 1 }], at: new Date(1) };
    update(1, newValue);
    newValue.list[0].n = 2;
    newValue.at.setTime(2);
    service.getTransactionLog()[0].newValue.list.pop();
    service.getState(1).value.list.pop();
    expect([service.getTransactionLog(1)[0].newValue, service.getAggregatedValue(1, false)]).toEqual(
      new Array(2).fill({ list: [{ n: 1 }], at: new Date(1) }),
    );
  });

  it('keeps class instances whole', () => {
    class Money {
      #cents = 5;
      amount = () => this.#cents;
    }
    class Product {
      id = 7;
      price: unknown = null;
      get label() {
        return `#${this.id}`;
      }
    }
    const price = new Money();
    data = [new Product(), Object.assign(new Money(), { id: 8 })];
    update(0, { price });
    update(1, { id: 9 });
    service.commit(data);
    expect([data[0].label, data[0].price, data[1].id, data[1].amount()]).toEqual(['#7', price, 9, 5]);
  });

  it('is not fooled by __proto__', () => {
    update(
      1,
      JSON.parse('{"__proto__": {"bad": 1}, "x": {"__proto__": {"bad": 1}}, "constructor": {"prototype": {"bad": 1}}}'),
    );
    service.add({ id: '__proto__', type: ADD, newValue: { id: 2 } });
    service.commit(data);
    expect([({} as any).bad, data[1].bad, data[1].x.bad, data.length]).toEqual([undefined, undefined, undefined, 3]);
  });

  it('forgets an edit back to the original, and an add that is deleted', () => {
    update(0, { born: new Date(5), tags: [1, 2] });
    expect(service.canUndo).toBeFalse();
    update(0, { home: { city: 'Rome' } });
    update(0, { home: { city: 'Oslo' } });
    service.add({ id: 2, type: ADD, newValue: { id: 2 } });
    service.add({ id: 2, type: DELETE, newValue: null });
    expect([service.getAggregatedChanges(false), service.getState(0), service.getState(2)]).toEqual([
      [],
      undefined,
      undefined,
    ] as any);
  });

  it('refuses illegal transactions and changes nothing', () => {
    service.add({ id: 1, type: DELETE, newValue: null }, data[1]);
    expect(() => update(1, { name: 'c' })).toThrowError(
      /IgxTransactionService: cannot update 1, because it is deleted/,
    );
    expect(() => service.add({ id: 1, type: ADD, newValue: {} })).toThrowError(/already has a pending delete/);
    expect(() => service.add({ id: 0, type: UPDATE, newValue: {} })).toThrowError(/second argument/);
    expect(() => service.add({ id: undefined, type: ADD, newValue: {} })).toThrowError(/no id/);
    expect(service.getTransactionLog().length).toBe(1);
  });

  it('makes one undo step of what was pending, or drops it', () => {
    service.startPending();
    update(0, { name: 'x' });
    update(1, { name: 'y' });
    expect([service.getState(0), service.getState(0, true).value]).toEqual([undefined, { name: 'x' }]);
    expect(() => service.commit(data)).toThrowError(/endPending/);
    service.endPending(true);
    service.startPending();
    update(0, { name: 'z' });
    service.endPending(false);
    expect(service.getAggregatedChanges(false).map(({ newValue }) => newValue.name)).toEqual(['x', 'y']);
    service.undo();
    expect([service.canUndo, service.canRedo, service.getAggregatedChanges(false)]).toEqual([false, true, []]);
  });

  it('commits all or nothing, and finds records that were fetched again', () => {
    update(0, { name: 'x' });
    update(1, { name: 'y' });
    const fresh = [data[0], { id: 1, name: 'changed on the server', more: 1 }];
    expect(() => service.commit(fresh)).toThrowError(
      /nothing was committed, because the record of id 1 is not in the data/,
    );
    expect(() => service.commit(Object.freeze([...data]) as any)).toThrowError(/frozen/);
    expect([fresh[0].name, service.getTransactionLog().length]).toEqual(['a', 2]);
    const copies = structuredClone(data);
    service.commit(copies, 0);
    service.primaryKey = 'id';
    service.commit(fresh);
    expect([copies[0].name, copies[1].name, fresh[1]]).toEqual(['x', 'b', { id: 1, name: 'y', more: 1 }]);
  });

  it('tells signals and subscribers', () => {
    const count = computed(() => service.getAggregatedChanges(false).length);
    const log: unknown[] = [count()];
    service.onStateUpdate.subscribe(({ origin, actions }) => log.push(`${origin} ${actions.length} ${count()}`));
    update(0, { name: 'x' });
    service.undo();
    service.redo();
    service.clear();
    expect(log).toEqual([0, 'add 1 1', 'undo 1 0', 'redo 1 1', 'clear 0 0']);
  });
});

describe('IgxHierarchicalTransactionService', () => {
  it('commits to a chain 20,000 deep', () => {
    const root: any = { id: 0 };
    let leaf = root;
    for (let id = 1; id < 20_000; id++) {
      leaf = (leaf.children = [{ id }])[0];
    }
    const service = new IgxHierarchicalTransactionService();
    service.add({ id: 19_998, type: DELETE, newValue: null, path: [] }, { id: 19_998 });
    const data = [root];
    service.commit(data, 'id', 'children');
    let depth = 0;
    for (let node = data[0]; node; node = node.children?.[0]) {
      depth++;
    }
    expect(depth).toBe(19_998);
  });

  it("brings back a branch's changes when its deletion is cleared", () => {
    const child = { id: 2, n: 0 };
    const data = [{ id: 1, children: [child] }];
    const service = new IgxHierarchicalTransactionService();
    service.add({ id: 2, type: UPDATE, newValue: { n: 1 }, path: [1] }, child);
    service.add({ id: 1, type: DELETE, newValue: null, path: [] }, data[0]);
    expect(service.getState(2).type).toBe(DELETE);
    expect(() => service.add({ id: 3, type: ADD, newValue: { id: 3 }, path: [1, 2] })).toThrowError(
      /ancestor 1 is deleted/,
    );
    service.clear(1);
    expect(service.getAggregatedChanges(true)).toEqual([{ id: 2, type: UPDATE, newValue: { id: 2, n: 1 }, path: [1] }]);
  });

  it('deletes untouched descendants from a flat array', () => {
    const data = [{ id: 1 }, { id: 2, parent: 1 }, { id: 3, parent: 2 }, { id: 4 }];
    const service = Object.assign(new IgxHierarchicalTransactionService(), { primaryKey: 'id', foreignKey: 'parent' });
    service.add({ id: 1, type: TransactionType.DELETE, newValue: null, path: [] }, data[0]);
    service.commit(data);
    expect(data).toEqual([{ id: 4 }]);
  });
});

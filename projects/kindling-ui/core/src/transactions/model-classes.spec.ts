import { IgxTransactionService, TransactionType } from 'kindling-ui/core';
import { RECORD_KINDS } from '../../../test-support/records';

const { ADD, UPDATE } = TransactionType;

for (const [kind, create] of Object.entries(RECORD_KINDS)) {
  describe(`transactions on ${kind}`, () => {
    let service: IgxTransactionService;
    let data: any[];
    beforeEach(() => {
      service = new IgxTransactionService();
      data = [create({ id: 1, name: 'Ada', size: 1 }), create({ id: 2, name: 'Bo', size: 2 })];
    });

    it('leave the record alone until the commit, and name the public field', () => {
      service.add({ id: 1, type: UPDATE, newValue: { name: 'Ann' } }, data[0]);
      service.add({ id: 1, type: UPDATE, newValue: { size: 5 } }, data[0]);
      const merged = service.getAggregatedValue(1, true);
      expect([data[0].name, merged.name, merged.id, merged instanceof data[0].constructor]).toEqual([
        'Ada',
        'Ann',
        1,
        true,
      ]);
      expect(JSON.parse(JSON.stringify(merged)).name).toBe('Ann');
      service.undo();
      expect(service.getAggregatedChanges(false)[0].newValue).toEqual({ name: 'Ann' });
      service.commit(data);
      expect([data[0].name, data[0].size, Object.getPrototypeOf(data[0])]).toEqual([
        'Ann',
        1,
        Object.getPrototypeOf(data[1]),
      ]);
    });

    it('commit an added record with its later changes', () => {
      const added = create({ id: 3, name: 'Cy' });
      service.add({ id: 3, type: ADD, newValue: added });
      service.add({ id: 3, type: UPDATE, newValue: { name: 'Cyril' } });
      expect(added.name).toBe('Cy');
      service.commit(data);
      expect([data[2].name, Object.getPrototypeOf(data[2])]).toEqual(['Cyril', Object.getPrototypeOf(added)]);
    });

    it('change nothing when the commit fails', () => {
      service.add({ id: 1, type: UPDATE, newValue: { name: 'Ann' } }, data[0]);
      service.add({ id: 2, type: UPDATE, newValue: { name: 'Bob' } }, data[1]);
      const partial = [data[0]];
      expect(() => service.commit(partial)).toThrowError(/nothing was committed/);
      expect(partial[0].name).toBe('Ada');
    });
  });
}

it('transactions know a Date id by its time', () => {
  const service = Object.assign(new IgxTransactionService(), { primaryKey: 'day' });
  service.add({ id: new Date(5), type: UPDATE, newValue: { a: 1 } }, { day: new Date(5) });
  service.add({ id: new Date(5), type: UPDATE, newValue: { b: 2 } });
  const data = [{ day: new Date(5) }];
  expect(service.getTransactionLog(new Date(5)).length).toBe(2);
  service.commit(data, new Date(5));
  expect<unknown>([data, service.canUndo]).toEqual([[{ day: new Date(5), a: 1, b: 2 }], false]);
});

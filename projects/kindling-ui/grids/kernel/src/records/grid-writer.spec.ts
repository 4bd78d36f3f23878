import { createFeatures } from '../../../../test-support/features';

describe('GridWriter', () => {
  for (const immutable of [false, true]) {
    it(`tells of each saved, rekeyed and removed record, with immutable ${immutable}`, () => {
      const { store, writer } = createFeatures({ immutable });
      const heard: unknown[] = [];
      for (const name of ['saved', 'rekeyed', 'removed']) {
        store.events[name].add((...args) => heard.push([name, ...args]));
      }
      const currentKey = store.events.followKey(1);
      writer.updateCell(9, 1, 'id');
      writer.deleteRow(2);
      expect([heard, currentKey()]).toEqual([
        [
          ['rekeyed', 1, 9],
          ['saved', 9, { id: 9 }],
          ['removed', [2], false],
        ],
        9,
      ]);
    });
  }

  it('writes all of a change or none of it', () => {
    const record = Object.defineProperty({ id: 1, name: 'Ada' }, 'age', { value: 1 });
    const { writer } = createFeatures({ data: [record] });
    expect(() => writer.updateRow({ name: 'Ann', age: 2 }, 1)).toThrowError(/"age" cannot be written/);
    expect(record.name).toBe('Ada');
  });
});

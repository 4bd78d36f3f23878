import { createFeatures } from '../../../../test-support/features';

describe('GridNavigation', () => {
  it('stays where it is while a listener objects, and can make the move later', () => {
    const { navigation, row, column } = createFeatures();
    let held: any;
    navigation.beforeMove.add((move) => {
      const isFirst = !held;
      held = move;
      return !isFirst;
    });
    expect([navigation.moveTo(row(1), column('age')), navigation.active()]).toEqual([false, null]);
    held.retry();
    expect(navigation.active()).toEqual({ row: 1, column: 1 });
  });
});

import { createFeatures } from '../../../test-support/features';
import { findTargets } from './paste-targets';

describe('findTargets', () => {
  it('spreads a block from the active cell, and tells what has no room', () => {
    const features = createFeatures();
    features.navigation.moveTo(features.row(2), features.column('age'));
    const { targets, leftOver } = findTargets(features, [
      ['a', 'b'],
      ['c', ''],
    ]);
    expect([targets.flat().map(({ row, column, text }) => [(row as any).key, column.field, text]), leftOver]).toEqual([
      [[3, 'age', 'a']],
      ['b', 'c'],
    ]);
  });
});

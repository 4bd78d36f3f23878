import { reactive } from 'kindling-ui/internal';
import { createFeatures } from '../../../test-support/features';
import { GridGrouper } from './grid-grouper';

describe('GridGrouper', () => {
  it('groups only by columns that allow it, and a date column by its day', () => {
    const { host, store, cols, formats, outputs, column } = createFeatures({}, [
      { field: 'name' },
      { field: 'born', dataType: 'date', groupable: true },
    ]);
    const settings = { groupingExpressions: [], groupsExpanded: true, hideGroupedColumns: true };
    reactive(settings);
    const grouper = new GridGrouper({ settings, outputs: outputs as any, host, store, cols, formats });
    cols.all().forEach((each) => grouper.setGrouped(each, true));
    const [level, ...others] = grouper.levels();
    expect([
      others,
      grouper.hides(column('born')),
      level.areTogether({ born: '2024-03-09T01:00' }, { born: '2024-03-09T23:00' }),
    ]).toEqual([[], true, true]);
  });
});

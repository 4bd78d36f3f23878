import { GridGrouper } from './grid-grouper';
import { createFeatures, fakeOutputs } from '../../../test-support/features';
import { GroupedRows } from './grouped-rows';

describe('GroupedRows', () => {
  it('opens the group that hides a record', () => {
    const settings = {
      groupingExpressions: [{ fieldName: 'name', dir: 1 }],
      groupsExpanded: false,
      hideGroupedColumns: false,
    };
    const { arranger, visibleKeys } = createFeatures({}, undefined, {
      createGrouper: (needs) => new GridGrouper({ ...needs, settings, outputs: fakeOutputs().outputs }),
      createArranger: (needs) => new GroupedRows({ ...needs, grouper: needs.grouper as GridGrouper<any> }),
    });
    arranger.uncover(2);
    expect(visibleKeys()).toEqual([undefined, undefined, 3, undefined]);
  });
});

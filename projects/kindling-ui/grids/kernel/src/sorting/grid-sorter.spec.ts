import { SortingDirection } from 'kindling-ui/core';
import { fieldReader, reactive } from 'kindling-ui/internal';
import { createHost, fakeOutputs } from '../../../../test-support/features';
import { GridSorter } from './grid-sorter';

describe('GridSorter', () => {
  const setUp = (grouper?: any) => {
    const settings: any = { sortingExpressions: [], sortingOptions: { mode: 'multiple' } };
    reactive(settings);
    const { outputs, names } = fakeOutputs();
    const host = createHost();
    return {
      host,
      outputs,
      names,
      sorter: new GridSorter({
        settings,
        outputs,
        host,
        grouper,
        cols: { byField: () => undefined, readerOf: fieldReader, labelReaderOf: fieldReader },
      }),
    };
  };

  it('warns later layers before it changes, unless the app cancels', () => {
    const { sorter, host, outputs, names } = setUp();
    const warned = jasmine.createSpy();
    host.hooks.beforeRearrange.add(warned);
    sorter.sort({ fieldName: 'a', dir: SortingDirection.Asc });
    expect(names()).toEqual(['sorting', 'sortingExpressionsChange', 'sortingDone']);
    outputs.sorting.subscribe((args) => (args.cancel = true));
    sorter.sort({ fieldName: 'b', dir: SortingDirection.Asc });
    expect([warned.calls.count(), sorter.keys().map(({ field }) => field)]).toEqual([1, ['a']]);
  });

  it('sorts by the grouped fields first', () => {
    const { sorter } = setUp({
      expressions: () => [{ fieldName: 'g', dir: 2 }],
      isGrouped: (field) => field === 'g',
      sortTypeOf: () => 'day',
    });
    sorter.sort({ fieldName: 'a', dir: SortingDirection.Asc });
    expect(sorter.keys().map(({ field, dataType }) => [field, dataType])).toEqual([
      ['g', 'day'],
      ['a', 'string'],
    ]);
  });
});

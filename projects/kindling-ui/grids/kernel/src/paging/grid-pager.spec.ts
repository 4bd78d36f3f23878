import { signal } from '@angular/core';
import { createHost } from '../../../../test-support/features';
import { GridPager } from './grid-pager';

describe('GridPager', () => {
  it('goes back to the first page after a filter, and tells later layers once', () => {
    const currentPage = signal(2);
    const host = createHost();
    const turned = jasmine.createSpy();
    host.hooks.pageTurned.add(turned);
    const paginator: any = { perPage: 10, currentPage, paginate: currentPage.set };
    const pager = new GridPager<any>({
      host,
      settings: { pagingMode: 'local', totalRecords: NaN },
      content: { paginator: () => paginator },
      pipeline: {} as any,
      arranger: {} as any,
    });
    pager.turnTo(25);
    expect(pager.range()).toEqual([20, 30]);
    host.hooks.filtered.run();
    host.hooks.filtered.run();
    expect([pager.range(), turned.calls.count()]).toEqual([[0, 10], 2]);
  });
});

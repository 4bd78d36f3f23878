import { createFeatures } from '../../../test-support/features';
import { DetailRows } from './detail-rows';

describe('DetailRows', () => {
  it('adds a row under each expanded record for as long as it is installed', () => {
    const parts = createFeatures();
    const uninstall = parts.features.install(new DetailRows(parts, { template: () => ({}) as any }));
    parts.expansion.put([2], true);
    expect([parts.visibleKeys(), parts.viewport.lead()]).toEqual([[1, 2, 2, 3], 40]);
    uninstall();
    expect([parts.visibleKeys(), parts.viewport.lead()]).toEqual([[1, 2, 3], 0]);
  });
});

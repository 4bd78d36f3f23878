import { createFeatures } from '../../../../test-support/features';

describe('RowPinner', () => {
  it('keeps a pending deletion pinned, and lets go at the commit', () => {
    const { rowPinner, writer, pending, settings } = createFeatures({ batchEditing: true });
    rowPinner.setPinned(3, true);
    writer.deleteRow(3);
    expect(rowPinner.keysInUse()).toEqual([3]);
    pending.transactions.commit(settings.data!);
    expect(rowPinner.keysInUse()).toEqual([]);
  });
});

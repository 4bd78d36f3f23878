import { createFeatures } from '../../../../test-support/features';

describe('GridSummaries', () => {
  it('counts pending values, and leaves out pending deletions', () => {
    const { summaries, writer, column, row } = createFeatures({ batchEditing: true }, [
      { field: 'age', dataType: 'number', hasSummary: true },
    ]);
    writer.updateCell(25, 1, 'age');
    writer.deleteRow(2);
    expect(summaries.resultsOf(column('age'), row(3).entry).find(({ key }) => key === 'sum')!.summaryResult).toBe(35);
  });
});

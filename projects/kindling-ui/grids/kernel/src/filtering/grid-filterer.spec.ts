import { createFeatures, threePeople } from '../../../../test-support/features';

describe('GridFilterer', () => {
  it("replaces one field's filter and keeps the others", () => {
    const { filterer, column } = createFeatures();
    filterer.filter('name', 'b', column('name').filters.condition('doesNotContain'));
    filterer.filter('age', 0, column('age').filters.condition('greaterThan'));
    filterer.filter('age', 25);
    expect(
      threePeople()
        .filter(filterer.test()!)
        .map(({ id }) => id),
    ).toEqual([2]);
  });
});

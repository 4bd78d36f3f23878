import { settle } from '../../../test-support';
import { takeHints } from '../../../test-support/console';
import { renderGrid } from '../../../test-support/grid';

const grid = (columns: string) =>
  `<igx-grid [data]="data" primaryKey="id" height="300px" aria-label="People">${columns}</igx-grid>`;
const column = (field: string) => `<igx-column field="${field}" />`;

describe('a field that no record has', () => {
  it('is reported once, with the likely name', async () => {
    const data = [{ id: 1, firstName: 'Ada', home: { city: 'London' } }];
    const rendered = await renderGrid(grid(['firstname', 'home.ctiy', 'home.city'].map(column).join('')), { data });
    rendered.grid.data = [...data];
    await settle();
    expect(takeHints()).toEqual([
      'igx-grid: no record has the field "firstname". Did you mean "firstName"?',
      'igx-grid: no record has the field "home.ctiy". The first record has: id, firstName, home.',
    ]);
  });

  it('is not reported for a rare or blank value, a getter, or a column with a template', async () => {
    class Person {
      id = 2;
      get initials() {
        return 'AL';
      }
    }
    const data = [{ id: 1, home: null, tags: [], 'a.b': 1 }, new Person(), { id: 3, note: undefined }];
    const columns = ['home.city', 'tags[0]', 'a.b', 'initials', 'note'].map(column).join('');
    await renderGrid(
      grid(`${columns}<igx-column field="actions"><ng-template igxCell>Open</ng-template></igx-column>`),
      { data },
    );
    expect(takeHints()).toEqual([]);
  });

  it('is not judged by a row that was added to an empty grid', async () => {
    const rendered = await renderGrid(grid(column('name')), { data: [] });
    rendered.grid.addRow({ id: 1 });
    await settle();
    expect(takeHints()).toEqual([]);
  });
});

import { HttpClient, HttpErrorResponse, HttpResponse, provideHttpClient, withInterceptors } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { HttpSource } from 'kindling-ui/http';
import { ODataSource } from 'kindling-ui/odata';
import { of, throwError } from 'rxjs';
import { screen, settle, textOf, waitFor } from '../../test-support';
import { takeErrors } from '../../test-support/console';
import { cell, renderGrid } from '../../test-support/grid';

const TEMPLATE = `<igx-grid [dataSource]="source" primaryKey="id" batchEditing height="300px" aria-label="People">
  <igx-column field="name" header="Name" editable /></igx-grid>`;
const ROWS = [{ id: 1, name: 'Ada', '@odata.etag': 'W/"1"' }];
const PAGE = { data: ROWS, total: 1, value: ROWS, '@odata.count': 1 };
const QUERY = {
  start: 0,
  count: 9,
  dataTypes: {},
  sortingExpressions: [],
  filteringExpressionsTree: { operator: 0, filteringOperands: [] },
  signal: new AbortController().signal,
};

/** An interceptor that stands for the server. */
function backEnd(body: object = PAGE) {
  const server = { seen: [] as any[], status: 200, body };
  const answer = (request) => {
    server.seen.push(request);
    const { status } = server;
    const sent = request.responseType === 'text' ? JSON.stringify(server.body) : server.body;
    return status === 200
      ? of(new HttpResponse({ body: sent }))
      : throwError(() => new HttpErrorResponse({ status, error: sent }));
  };
  return { server, providers: [provideHttpClient(withInterceptors([answer]))] };
}

async function edited(source: object) {
  const { server, providers } = backEnd();
  const { grid } = await renderGrid<any>(TEMPLATE, { source }, providers);
  await waitFor(() => grid.getRowData(1) ?? Promise.reject(), { interval: 5 });
  grid.updateCell('Ida', 1, 'name');
  const save = async (status: number, body: object, handler?: unknown) => {
    Object.assign(server, { status, body });
    const outcome = await grid.saveChanges(handler).catch(() => ({ status: 'failed' }));
    await settle();
    return outcome.status;
  };
  return { server, save };
}

const alerts = () => screen.queryAllByRole('alert').map(textOf).join(' ');
const REJECTED = { rejected: [{ id: 1, field: 'name', message: 'That name is taken.' }] };

for (const [name, create, refusal] of [
  ['HttpSource', () => new HttpSource('/api/People'), REJECTED],
  ['ODataSource', () => new ODataSource('/api/People'), { error: { target: 'name', message: 'That name is taken.' } }],
] as const) {
  describe(name, () => {
    it('sends through the interceptors of the place where it was made, with the XSRF header', async () => {
      const { server, providers } = backEnd({ records: [], responses: [{ id: '0', status: 204 }] });
      TestBed.configureTestingModule({ providers });
      spyOnProperty(Document.prototype, 'cookie').and.returnValue('XSRF-TOKEN=secret');
      const changes = [{ id: 1, changeId: 'c', type: 'delete', newValue: null, original: ROWS[0] }];
      await TestBed.runInInjectionContext<any>(create).save({ ...QUERY, primaryKey: 'id', changes });
      expect(server.seen.map(({ url, headers }) => [url.slice(0, 5), headers.get('X-XSRF-TOKEN')])).toEqual([
        ['/api/', 'secret'],
      ]);
    });

    it("sends through the grid's interceptors when it was made elsewhere, and shows a 422 on its cell", async () => {
      const { save } = await edited(create());
      expect([await save(422, refusal), cell('Ida').ariaInvalid]).toEqual(['rejected', 'true']);
      expect(alerts()).toContain('That name is taken.');
    });

    it("shows the server's message, and no word for programmers", async () => {
      const { save } = await edited(create());
      expect(await save(403, { error: { message: 'The month is closed.' } })).toBe('failed');
      expect(alerts()).toContain('The month is closed.');
      for (const status of [0, 200]) {
        expect(await save(status, {})).toBe('failed');
        expect(alerts()).not.toMatch(/Http|Source|batch/);
      }
      expect(takeErrors().join()).toContain(`${name}: `);
    });
  });
}

describe('HttpSource, asked by the app', () => {
  function sourceOf(body: object) {
    const { server, providers } = backEnd(body);
    TestBed.configureTestingModule({ providers });
    return { server, source: TestBed.runInInjectionContext(() => new HttpSource('/api/People')) };
  }

  it('gets one record, and tells a missing one from an answer that is none', async () => {
    const { server, source } = sourceOf({ record: ROWS[0] });
    expect(await source.get([7, 'a'])).toEqual(ROWS[0]);
    expect(JSON.parse(server.seen[0].body)).toEqual({ action: 'get', key: '[7,"a"]' });
    server.body = { record: null };
    expect(await source.get(8)).toBeNull();
    server.body = { signedIn: false };
    await expectAsync(source.get(8)).toBeRejectedWithError(/not the JSON of SqlSource/);
  });

  it('searches with one function for the same fields, and asks for many keys in parts', async () => {
    const { server, source } = sourceOf(PAGE);
    const search = source.searchBy('name');
    expect(source.searchBy('name')).toBe(search);
    expect(await search('ad')).toEqual(ROWS);
    expect(await search('', { keys: [] })).toEqual([]);
    expect(await search('', { keys: [...Array(1001).keys()] })).toEqual([...ROWS, ...ROWS]);
    const sent = server.seen.map(({ body }) => JSON.parse(body));
    expect(sent[0]).toEqual(jasmine.objectContaining({ action: 'search', fields: ['name'], text: 'ad', count: 50 }));
    expect(sent.map(({ keys }) => keys?.length)).toEqual([undefined, 1000, 1]);
  });
});

describe('A save handler with HttpClient', () => {
  it('has the rejections of a 409 shown on their cells', async () => {
    const { save } = await edited(new HttpSource('/api/People'));
    const handler = ({ changes }) => TestBed.inject(HttpClient).post('/api/People', changes);
    expect([await save(409, REJECTED, handler), cell('Ida').ariaInvalid]).toEqual(['rejected', 'true']);
  });
});

describe('The next link of an ODataSource', () => {
  it('never takes the token to another origin', async () => {
    const { server, providers } = backEnd();
    TestBed.configureTestingModule({ providers });
    const source = TestBed.runInInjectionContext(() => new ODataSource('/api/People'));
    for (const link of ['https://other.test/People', `${location.origin}//other.test/People`]) {
      server.body = { ...PAGE, '@nextLink': link };
      await expectAsync(source.load(QUERY)).toBeRejectedWithError(/next link/);
    }
    expect(new Set(server.seen.map(({ url }) => new URL(url, location.href).origin))).toEqual(
      new Set([location.origin]),
    );
  });
});

describe('A grid with an ODataSource', () => {
  /** No answer to a batch arrives. The service also has row 7, which is not loaded. */
  async function unanswered(row: object) {
    const writes: string[] = [];
    const fetch = async (url, { body }: any) => {
      if (body) {
        writes.push(...JSON.parse(body).requests.map(({ method }) => method));
        throw new TypeError('Failed to fetch');
      }
      return Response.json(url.includes('(7)') ? { id: 7, name: 'Theirs' } : PAGE);
    };
    const { grid } = await renderGrid<any>(TEMPLATE, { source: new ODataSource('/api/People', { fetch }) });
    await waitFor(() => grid.getRowData(1) ?? Promise.reject(), { interval: 5 });
    grid.addRow(row);
    const save = () => grid.saveChanges().catch(() => undefined);
    await save();
    await settle();
    return { grid, writes, save };
  }

  it("leaves someone else's row when an addition with its key is undone", async () => {
    const { grid, writes, save } = await unanswered({ id: 7, name: 'Mine' });
    expect(alerts()).toContain('Another row already has this key.');
    grid.transactions.undo();
    await save();
    expect(writes).toEqual([]);
  });

  it('adds a row that may be there already only when the user saves again', async () => {
    const { grid, writes, save } = await unanswered({ name: 'Mine' });
    expect(alerts()).toContain('The server could not be reached.');
    await save();
    grid.reload();
    await settle();
    expect([writes, alerts()]).toEqual([['POST'], jasmine.stringContaining('may have added this row')]);
    await save();
    expect(writes).toEqual(['POST', 'POST']);
  });
});

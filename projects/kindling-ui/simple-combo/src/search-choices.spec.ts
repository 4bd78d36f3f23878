import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { IgxComboModule } from 'kindling-ui/combo';
import { IgxSimpleComboModule } from 'kindling-ui/simple-combo';
import { from } from 'rxjs';
import { click, expectAccessible, press, render, screen, settle, textOf, waitFor } from '../../test-support';
import { type } from '../../test-support/grid';
import { productServer } from '../../test-support/searches';

const input = () => screen.getByRole<HTMLInputElement>('combobox', { name: 'Product' });
const options = () => screen.queryAllByRole('option').map(textOf);

async function setUp(tag: string, value: unknown, attributes = '') {
  const [server, control] = [productServer(), new FormControl(value)];
  const rendered = await render(
    `<${tag} aria-label="Product" valueKey="id" displayKey="name" [searchChoices]="search" [formControl]="control" ${attributes} />
     <input aria-label="Note" style="height: 30px" />`,
    [IgxComboModule, IgxSimpleComboModule, ReactiveFormsModule],
    { control, search: (text: string, context: unknown) => from(server.search(text, context)) },
  );
  await settle();
  server.isSlow = true;
  input().focus();
  return { ...rendered, server, control };
}

describe('a simple combo with searchChoices', () => {
  it('gets the label of each key that the form gives it', async () => {
    const { server, control } = await setUp('igx-simple-combo', 3);
    expect(input().value).toBe('Oak desk');
    control.setValue(1);
    await settle();
    expect([input().value, server.asked]).toEqual(['Floor lamp', [[3], [1]]]);
  });

  it('says that it is searching, drops a late answer, and takes what the server found by another field', async () => {
    const { server, control, element } = await setUp('igx-simple-combo', null);
    await type('lamp', input());
    expect(screen.getByText('Searching…')).toBeTruthy();
    await server.received('lamp');
    await type('d-20', input());
    await server.answer('d-20');
    await server.answer('lamp');
    expect(options()).toEqual(['Oak desk']);
    await expectAccessible(element);
    await press('Enter');
    expect([control.value, input().value, server.asked]).toEqual([3, 'Oak desk', ['lamp', 'd-20']]);
  });

  it('keeps a quick Tab, and what follows it, until the answer', async () => {
    const { server, control } = await setUp('igx-simple-combo', null);
    await type('lamp', input());
    for (const key of ['Tab', 'o', 'k']) {
      await press(key);
    }
    await server.answer('lamp');
    expect([control.value, screen.getByRole<HTMLInputElement>('textbox', { name: 'Note' }).value]).toEqual([2, 'ok']);
  });

  it('takes a whole name, and makes no custom value of it, when the user leaves before the answer', async () => {
    const { server, control } = await setUp('igx-simple-combo', null, 'allowCustomValues');
    await type('oak desk', input());
    await click(document.body);
    await server.answer('oak desk');
    expect([control.value, input().value]).toEqual([3, 'Oak desk']);
  });

  it('keeps its value when the search fails, and says so', async () => {
    const { server, control } = await setUp('igx-simple-combo', 3, 'allowCustomValues');
    server.isDown = true;
    await type('lamp', input());
    await server.answer('lamp');
    expect(screen.getByText(/The search failed/)).toBeTruthy();
    await press('Enter');
    expect([control.value, input().value]).toEqual([3, 'Oak desk']);
  });
});

describe('a combo with searchChoices', () => {
  it('keeps the labels of its values through other searches, and waits with Enter', async () => {
    const { server, control } = await setUp('igx-combo', [3]);
    await press('ArrowDown');
    await server.answer('');
    await waitFor(() => throwUnless(options().length).toBe(5));
    await type('l-10', document.activeElement as HTMLInputElement);
    await press('Enter');
    expect(control.value).toEqual([3]);
    await server.answer('l-10');
    await press('Escape');
    expect([control.value, input().value]).toEqual([[3, 2], 'Oak desk, Lamp']);
  });
});

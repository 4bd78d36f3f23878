import { IgxSelectComponent, IgxSelectModule } from 'kindling-ui/select';
import { click, expectAccessible, press, render, screen, settle, textOf } from '../../test-support';
import { describeFormControl } from '../../test-support/forms';

const combo = () => screen.getByRole<HTMLInputElement>('combobox');

describeFormControl('igx-select', {
  template: `<igx-select aria-label="N" BINDING><igx-select-item [value]="0">Zero</igx-select-item><igx-select-item [value]="1">One</igx-select-item></igx-select>`,
  imports: [IgxSelectModule],
  role: 'combobox',
  values: [null, 0, 1],
  shown: ['', 'Zero'],
  read: (input) => input.value,
  enter: async (input) => (await click(input), click(screen.getByRole('option', { name: 'One' }))),
});

describe('igx-select', () => {
  const renderSelect = (props: object) =>
    render(
      `<igx-select [(value)]="value" [compareWith]="compare" (selectionChanging)="$event.cancel = locked">
        <label igxLabel>Fruit</label><igx-prefix>*</igx-prefix><igx-hint>Any</igx-hint>
        @for (item of items; track $index) { <igx-select-item [value]="item.value" [text]="item.text" [disabled]="item.off">{{ item.name }}</igx-select-item> }
      </igx-select>`,
      [IgxSelectModule],
      {
        value: undefined,
        compare: Object.is,
        locked: false,
        items: ['Apple', 'Banana', 'Blueberry'].map((name) => ({ name, value: name, off: name === 'Banana' })),
        ...props,
      },
    );

  it('works by keyboard, with focus staying on the box', async () => {
    const { host, element } = await renderSelect({});
    screen.getByRole('combobox', { name: 'Fruit', description: 'Any' }).focus();
    await press('b');
    expect(textOf(document.getElementById(combo().getAttribute('aria-activedescendant')!))).toBe('Blueberry');
    expect(screen.getByRole('listbox', { name: 'Fruit' }).parentElement!.offsetWidth).toBe(element.offsetWidth);
    await expectAccessible(element);
    await press('Enter');
    for (const key of ['Space', 'ArrowUp', 'Escape']) {
      await press(key);
    }
    expect([host.value, combo().value, combo().ariaExpanded, document.activeElement]).toEqual([
      'Blueberry',
      'Blueberry',
      'false',
      combo(),
    ]);
  });

  it('keeps a value until its item arrives, and follows the text', async () => {
    const { host } = await renderSelect({ value: { id: 2 }, items: [], compare: (a, b) => a.id === b.id });
    for (const [items, text] of [
      [[{ name: 'Two', value: { id: 2 } }], 'Two'],
      [[{ name: 'Zwei', value: { id: 2 } }], 'Zwei'],
      [[{ name: 'x', text: 'II', value: { id: 2 } }], 'II'],
      [[], ''],
    ]) {
      host.items = items;
      await settle();
      expect([combo().value, host.value]).toEqual([text, { id: 2 }]);
    }
  });

  it('tells falsy values apart', async () => {
    const values = [0, '', false, null];
    const { host } = await renderSelect({
      items: values.map((value) => ({ value, name: `is ${JSON.stringify(value)}` })),
    });
    expect(combo().value).toBe('');
    for (const value of values) {
      host.value = value;
      await settle();
      expect(combo().value).toBe(`is ${JSON.stringify(value)}`);
    }
  });

  it('can be cancelled, and does not open when disabled', async () => {
    const { host, get } = await renderSelect({ locked: true });
    await click(screen.getByText('Fruit'));
    await click(screen.getByRole('option', { name: 'Apple' }));
    expect(host.value).toBeUndefined();
    get(IgxSelectComponent).close();
    get(IgxSelectComponent).disabled = true;
    await click(screen.getByText('*'));
    expect(screen.queryByRole('listbox')).toBeNull();
  });
});

describe('igx-select parts', () => {
  it('keeps the header and footer beside the scrolling items, and takes an icon', async () => {
    const { element, host } = await render(
      `<igx-select aria-label="Number" maxHeight="100" [value]="30">
        <ng-template igxSelectHeader><b>Top</b></ng-template>
        <ng-template igxSelectFooter><button (click)="clicks = clicks + 1">More</button></ng-template>
        <ng-template igxSelectToggleIcon let-collapsed>{{ collapsed ? 'Show' : 'Hide' }}</ng-template>
        <igx-select-item-group label="All">
          @for (number of numbers; track number) { <igx-select-item [value]="number">{{ number }}</igx-select-item> }
        </igx-select-item-group>
      </igx-select>`,
      [IgxSelectModule],
      { numbers: [...Array(40).keys()], clicks: 0 },
    );
    await click(screen.getByText('Show'));
    const more = screen.getByRole('button', { name: 'More' });
    const isPainted = (part: Element) => {
      const { x, y, height } = part.getBoundingClientRect();
      return part.contains(document.elementFromPoint(x + 5, y + height / 2));
    };
    expect([screen.getByText('Top'), screen.getByRole('option', { name: '30' }), more].map(isPainted)).toEqual([
      true,
      true,
      true,
    ]);
    await expectAccessible(element);
    await press('Tab');
    more.focus();
    await click(more);
    expect([host.clicks, screen.queryByText('Hide') !== null]).toEqual([1, true]);
    await press('Escape');
    expect([combo().ariaExpanded, document.activeElement]).toEqual(['false', combo()]);
  });
});

// What apps that were written for igx, and the examples in its specs, expect of the smaller components.
import * as kindling from 'kindling-ui';
import { HorizontalAlignment, VerticalAlignment } from 'kindling-ui';
import { click, render, screen, settle, textOf, waitFor } from './test-support';

const MODULES = Object.entries(kindling).flatMap(([name, value]) => (/^Igx\w+Module$/.test(name) ? [value] : []));
const show = (template: string, props = {}) => render(template, MODULES, props);
const boxOf = (text: string) => screen.getByText(text).getBoundingClientRect();

describe('in an igx app,', () => {
  it('a toast’s position can be changed in place', async () => {
    const toast = (await show('<igx-toast>Saved</igx-toast>')).get(kindling.IgxToastComponent);
    toast.positionSettings.verticalDirection = VerticalAlignment.Top;
    toast.open();
    await settle();
    expect(boxOf('Saved').top).toBeLessThan(40);
  });

  it('a dialog stands where it is told to, and grows with wide content', async () => {
    await show(
      '<igx-dialog isOpen aria-label="Wide" [positionSettings]="place"><p style="width: 660px">Wide</p></igx-dialog>',
      {
        place: { horizontalDirection: HorizontalAlignment.Left, verticalDirection: VerticalAlignment.Top, offset: 4 },
      },
    );
    const dialog = screen.getByRole('dialog');
    expect([dialog.offsetLeft, dialog.offsetTop, dialog.scrollWidth - dialog.clientWidth]).toEqual([4, 4, 0]);
  });

  it('a hidden action strip stays hidden, and a shown one keeps to the corner of tall content', async () => {
    const { get, element } = await show(
      '<div style="position: relative; height: 300px"><igx-action-strip style="display: flex">Act</igx-action-strip></div>',
    );
    expect(screen.getByText('Act').checkVisibility()).toBeFalse();
    get(kindling.IgxActionStripComponent).show();
    await settle();
    expect(boxOf('Act').bottom - element.getBoundingClientRect().top).toBeLessThan(60);
  });

  it('a tooltip follows its own triggers, on the side that it is given', async () => {
    await show(
      `<button style="margin: 80px" [igxTooltipTarget]="tip" hasArrow showTriggers="click" hideTriggers="click" [showDelay]="0" [hideDelay]="0" [positionSettings]="above">Go</button><p igxTooltip #tip="tooltip" role="status">Tip</p>`,
      { above: { verticalStartPoint: VerticalAlignment.Top, verticalDirection: VerticalAlignment.Top } },
    );
    await click(screen.getByRole('button'));
    const tip = await screen.findByRole('status');
    expect([boxOf('Tip').bottom < boxOf('Go').top, getComputedStyle(tip, '::before').content]).toEqual([true, '""']);
    await click(screen.getByRole('button'));
    await waitFor(() => throwUnless(screen.queryByRole('status')).toBeNull());
  });

  it('a bar moves to its value, under its text, while screen readers get the value at once', async () => {
    const { host, element } = await show(
      '<igx-linear-bar textTop striped text="Done" [animationDuration]="5000" [value]="value" />',
      { value: 0 },
    );
    host.value = 100;
    await settle();
    const bar = element.querySelector('progress')!;
    expect([screen.getByRole('progressbar').ariaValueNow, bar.value < 90]).toEqual(['100', true]);
    expect(boxOf('Done').bottom).toBeLessThanOrEqual(bar.getBoundingClientRect().top);
    await waitFor(() => throwUnless(bar.value).toBeGreaterThan(0));
  });

  it('a checkbox can do without its motion, and a chip takes its own pictures', async () => {
    const animate = spyOn(Element.prototype, 'animate').and.callThrough();
    await show(`<igx-checkbox disableRipple disableTransitions>Still</igx-checkbox><igx-checkbox>Lively</igx-checkbox>
      <igx-chip selected removable [selectIcon]="yes" [removeIcon]="no">Chip</igx-chip><ng-template #yes>+</ng-template><ng-template #no>-</ng-template>`);
    screen.getByRole('checkbox', { name: 'Still' }).click();
    expect(animate).not.toHaveBeenCalled();
    screen.getByRole('checkbox', { name: 'Lively' }).click();
    expect([animate.calls.count(), screen.getAllByRole('button').map(textOf)]).toEqual([2, ['+Chip', '-']]);
  });

  it('the names of the web components work', async () => {
    const { host, get } = await show(
      `<igx-mask-input label="Code" mask="0-0" value-mode="withFormatting" value="12"><i slot="prefix">Before</i><i slot="helper-text">Help</i></igx-mask-input>
      <igx-tabs alignment="end" (igcChange)="seen.push('tab')"><igx-tab-item label="A" /><igx-tab-item label="B" /></igx-tabs>
      <igx-drop-down aria-label="Menu" (igcOpened)="seen.push('opened')" (igcSelection)="seen.push('item')"><igx-drop-down-item>One</igx-drop-down-item></igx-drop-down>`,
      { seen: [] },
    );
    const input = screen.getByRole('textbox').getBoundingClientRect();
    expect([
      get(kindling.IgxMaskInputComponent).value,
      boxOf('Before').right <= input.left,
      boxOf('Help').top >= input.bottom,
    ]).toEqual(['1-2', true, true]);
    expect(boxOf('A').left).toBeGreaterThan(innerWidth / 2);
    await click(screen.getByRole('tab', { name: 'B' }));
    get(kindling.IgxDropDownComponent).collapsed = false;
    await settle();
    await click(screen.getByRole('option'));
    expect(host.seen).toEqual(['tab', 'opened', 'item']);
  });

  it('a drop-down can be spelled without its second hyphen', async () => {
    await show(
      '<button [igxToggleAction]="menu">Sizes</button><igx-dropdown #menu><igx-drop-down-item>Small</igx-drop-down-item></igx-dropdown>',
    );
    expect(screen.queryByRole('option')).toBeNull();
    await click(screen.getByRole('button'));
    expect(textOf(screen.getByRole('option'))).toBe('Small');
  });

  it('found tree nodes have ids', async () => {
    const tree = (await show('<igx-tree [data]="[{ text: 1 }, { text: 2 }]" />')).get(kindling.IgxTreeComponent);
    expect(new Set(tree.findNodes(null, () => true)!.map(({ id }) => id.length > 0 && id)).size).toBe(2);
  });

  it('a table without a width is as wide as the rows of its igxFor', async () => {
    await show(
      `<table style="height: 200px; overflow: hidden"><ng-template igxFor let-row [igxForOf]="rows" igxForContainerSize="200px" igxForItemSize="50px"><tr style="height: 50px"><td>Row number {{ row }}</td></tr></ng-template></table>`,
      { rows: Array.from({ length: 99 }, (_, at) => at) },
    );
    const { right, width, height } = boxOf('Row number 0');
    expect([width > 60, height <= 50, right <= screen.getByRole('table').getBoundingClientRect().right]).toEqual([
      true,
      true,
      true,
    ]);
  });
});

import { IgxSplitterModule } from 'kindling-ui/splitter';
import { expectAccessible, press, render, screen, settle } from '../../test-support';

const setUp = async (attributes = '') => {
  const rendered = await render(
    `<igx-splitter [style.width.px]="width" ${attributes}>
      <igx-splitter-pane minSize="150px" maxSize="40%" [(size)]="size">A</igx-splitter-pane>
      <igx-splitter-pane minSize="100px">B</igx-splitter-pane>
      <igx-splitter-pane>C</igx-splitter-pane>
    </igx-splitter>`,
    [IgxSplitterModule],
    { size: '200px', width: 616 },
  );
  screen.getAllByRole('separator')[0].focus();
  return rendered;
};
const widths = () => ['A', 'B', 'C'].map((text) => screen.getByText(text).offsetWidth);

describe('igx-splitter', () => {
  it('moves a bar within the limits of its two panes, and leaves the others alone', async () => {
    const { host, element } = await setUp();
    await press('ArrowRight');
    expect([widths(), host.size, document.activeElement!.ariaValueNow]).toEqual([[210, 190, 200], '210px', '53']);
    await press('End');
    expect(widths()).toEqual([246, 154, 200]);
    await press('Home');
    expect(widths()).toEqual([150, 250, 200]);
    await expectAccessible(element);
  });

  it('keeps the limits, and fills the room, when that changes', async () => {
    const { host } = await setUp();
    await press('End');
    host.width = 500;
    await settle();
    expect([widths()[0], widths().reduce((sum, width) => sum + width)]).toEqual([200, 484]);
  });

  it('collapses a pane and brings it back', async () => {
    await setUp();
    await press('Ctrl+ArrowLeft');
    expect(widths()).toEqual([0, 300, 300]);
    await press('Enter');
    expect(widths()).toEqual([200, 200, 200]);
  });

  it('mirrors in right-to-left text, and may forbid collapsing', async () => {
    await setUp('dir="rtl" nonCollapsible');
    await press('ArrowLeft');
    await press('Enter');
    expect(widths()).toEqual([210, 190, 200]);
  });

  it('stops at a limit that mixes a percentage with other units', async () => {
    const { host } = await render(
      `<igx-splitter style="width: 400px">
        <igx-splitter-pane maxSize="calc(50% - 20px)" [(size)]="size" /><igx-splitter-pane />
      </igx-splitter>`,
      [IgxSplitterModule],
      { size: '100px' },
    );
    await press('End', screen.getByRole('separator'));
    expect(host.size).toBe('180px');
  });
});

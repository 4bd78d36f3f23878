import { useAnimation } from '@angular/animations';
import { IgxAccordionComponent, IgxAccordionModule } from 'kindling-ui/accordion';
import { slideInTop } from 'kindling-ui/animations';
import { click, expectAccessible, press, render, screen, settle } from '../../test-support';

const setUp = async (attributes = '', props = {}) => {
  const rendered = await render(
    `<igx-accordion ${attributes}>
      @for (name of ['A', 'B', 'C']; track name) {
        <igx-expansion-panel>
          <igx-expansion-panel-header [disabled]="name === 'B'"><igx-expansion-panel-title>{{ name }}</igx-expansion-panel-title></igx-expansion-panel-header>
          <igx-expansion-panel-body><input [attr.aria-label]="'In ' + name" /></igx-expansion-panel-body>
        </igx-expansion-panel>
      }
    </igx-accordion>`,
    [IgxAccordionModule],
    props,
  );
  return { ...rendered, accordion: rendered.get(IgxAccordionComponent) };
};
const header = (name: string) => screen.getByRole('button', { name });
const states = () => screen.getAllByRole('button').map(({ ariaExpanded }) => ariaExpanded === 'true');

describe('igx-accordion', () => {
  it('toggles by click and key, and passes over a disabled panel', async () => {
    const { element } = await setUp();
    expect(screen.queryByRole('textbox')).toBeNull();
    await click(header('A'));
    await click(header('B'));
    header('A').focus();
    await press('ArrowDown');
    await press('Space');
    expect(states()).toEqual([true, false, true]);
    expect(screen.getByRole('region', { name: 'C' }).contains(screen.getByLabelText('In C'))).toBeTrue();
    await expectAccessible(element);
    await press('Alt+Shift+ArrowUp');
    expect(states()).toEqual([false, false, false]);
  });

  it('keeps one open, unless the event is cancelled', async () => {
    const { host } = await setUp('singleBranchExpand (panelExpanding)="$event.cancel = refuses"', { refuses: false });
    await click(header('A'));
    await click(header('C'));
    host.refuses = true;
    await click(header('A'));
    expect(states()).toEqual([false, false, true]);
  });

  it('keeps what was typed in a panel that closes, and gives focus to its header', async () => {
    const { accordion } = await setUp();
    await click(header('A'));
    Object.assign(screen.getByLabelText('In A'), { value: 'Kept' }).focus();
    accordion.collapseAll();
    await settle();
    expect(document.activeElement).toBe(header('A'));
    expect(screen.getByLabelText<HTMLInputElement>('In A').value).toBe('Kept');
  });

  it('plays a preset with its parameters, without an animation provider', async () => {
    const animate = spyOn(Element.prototype, 'animate').and.callThrough();
    const openAnimation = useAnimation(slideInTop, { params: { duration: '0.4s', startOpacity: 0.5 } });
    await setUp('[animationSettings]="{ openAnimation }"', { openAnimation });
    await click(header('A'));
    expect(animate.calls.mostRecent().args).toEqual([
      [
        { offset: 0, opacity: '0.5', transform: 'translateY(-100%)' },
        { offset: 1, opacity: '1', transform: 'none' },
      ],
      jasmine.objectContaining({ duration: 400, easing: 'ease-out' }),
    ]);
  });
});

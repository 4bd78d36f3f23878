import { IgxSelectModule } from 'kindling-ui/select';
import { click, render, screen, settle, waitFor } from '../../../test-support';
import { PopupButtonComponent } from './popup-button.component';

for (const [name, anchorRole, popupRole, markup] of [
  [
    'An overlay',
    'combobox',
    'listbox',
    '<igx-select aria-label="Size"><igx-select-item>Small</igx-select-item></igx-select>',
  ],
  [
    'A native menu',
    'button',
    'menu',
    '<igx-popup-button label="More" glyph="more" popupClass="" [content]="items" /><ng-template #items><button>Copy</button></ng-template>',
  ],
]) {
  describe(name, () => {
    it('follows its anchor, hides while that is scrolled out of view, and keeps focus', async () => {
      const { element } = await render(
        `<div style="width: 300px; height: 200px; margin-top: 300px; overflow: auto"><div style="padding-block: 100px 600px">${markup}</div></div>`,
        [IgxSelectModule, PopupButtonComponent],
      );
      const anchor = screen.getByRole(anchorRole);
      anchor.focus();
      await click(anchor);
      const [popup, focused] = [screen.getByRole(popupRole), document.activeElement];
      const gap = () => Math.round(popup.getBoundingClientRect().top - anchor.getBoundingClientRect().top);
      const isPainted = () => {
        const { x, y, width, height } = popup.getBoundingClientRect();
        return popup.contains(document.elementFromPoint(x + width / 2, y + height / 2));
      };
      const firstGap = gap();
      for (const [scrollTop, painted] of [
        [50, true],
        [250, false],
        [0, true],
      ] as const) {
        element.firstElementChild!.scrollTop = scrollTop;
        await settle();
        await waitFor(() => isPainted() === painted || Promise.reject(new Error(`Wrong at ${scrollTop}px`)));
        expect([gap(), document.activeElement]).toEqual([firstGap, focused]);
      }
    });
  });
}

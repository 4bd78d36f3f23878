import { FormsModule } from '@angular/forms';
import {
  IgxButtonModule,
  IgxDividerModule,
  IgxFilterOptions,
  IgxFilterPipe,
  IgxFocusModule,
  IgxRippleModule,
  IgxTextSelectionModule,
} from 'kindling-ui/directives';
import { click, press, render, screen, settle, takeErrors, waitFor } from '../../test-support';

describe('igxButton', () => {
  it('makes any element a button that can be disabled', async () => {
    const clicked = jasmine.createSpy();
    const { host } = await render(
      `<span igxButton [disabled]="off" (click)="clicked()">Span</span><button igxIconButton [disabled]="off">Native</button>`,
      [IgxButtonModule],
      { clicked, off: false },
    );
    const span = screen.getByRole('button', { name: 'Span' });
    await press('Enter', span);
    await press('Space', span);
    host.off = true;
    await settle();
    await click(span);
    expect([clicked.calls.count(), span.ariaDisabled, span.tabIndex]).toEqual([2, 'true', -1]);
    expect(screen.getByRole<HTMLButtonElement>('button', { name: 'Native' }).disabled).toBeTrue();
  });

  it("keeps the app's classes, and reports an unknown type", async () => {
    await render(`<button igxButton="raised" class="mine">A</button>`, [IgxButtonModule]);
    expect(takeErrors()).toEqual([jasmine.stringMatching(/igxButton: "raised" is no type.*flat, contained/)]);
    expect([...screen.getByRole('button').classList].sort()).toEqual(['igx-button', 'igx-button--flat', 'mine']);
  });
});

describe('igxRipple', () => {
  it('covers its element for a moment', async () => {
    await render(`<p igxRipple="red" igxRippleDuration="200">Press</p>`, [IgxRippleModule]);
    const target = screen.getByText('Press');
    target.dispatchEvent(new PointerEvent('pointerdown'));
    const wave = target.firstElementChild as HTMLElement;
    expect([wave.offsetHeight, wave.style.backgroundColor]).toEqual([target.offsetHeight, 'red']);
    await waitFor(() => throwUnless(wave.isConnected).toBeFalse());
  });
});

describe('igx-divider', () => {
  it('is a separator with an inset', async () => {
    await render(`<igx-divider vertical middle inset="8px" />`, [IgxDividerModule]);
    const divider = screen.getByRole('separator');
    expect([divider.ariaOrientation, getComputedStyle(divider).marginBlock]).toEqual(['vertical', '8px']);
  });
});

describe('igxFocus and igxTextSelection', () => {
  it('focus when told to, and select what ngModel wrote', async () => {
    const { host } = await render(
      `<input igxFocus igxTextSelection ngModel="text" /><p [igxFocus]="second"><button>B</button></p>`,
      [FormsModule, IgxFocusModule, IgxTextSelectionModule],
      { second: false },
    );
    const input = screen.getByRole<HTMLInputElement>('textbox');
    expect([document.activeElement, input.selectionStart, input.selectionEnd]).toEqual([input, 0, 4]);
    host.second = true;
    await settle();
    expect(document.activeElement).toBe(screen.getByRole('button'));
  });
});

describe('igxFilter', () => {
  it('searches fields, and keeps its array while the result is the same', () => {
    const pipe = new IgxFilterPipe();
    const items = [{ name: 'Ann', home: { city: 'Oslo' } }, { name: 'Losa' }, null, { name: 0 }];
    const options = Object.assign(new IgxFilterOptions(), { key: ['name', 'home.city'], inputValue: 'OS' });
    const result = pipe.transform(items, options);
    expect(result).toEqual(items.slice(0, 2));
    expect(pipe.transform(items, options)).toBe(result);
    options.inputValue = '0';
    expect(pipe.transform(items, options)).toEqual([items[3]]);
    expect(pipe.transform(null, options)).toEqual([]);
  });
});

import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  ElementRef,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { focusMenu, handleMenuKey, isRtl } from 'kindling-ui/internal';
import { injectSheet } from './sheet';
import { pasteFromMenu } from './sheet-clipboard';

interface MenuEntry {
  readonly label: string;
  /** As `aria-keyshortcuts` spells it. */
  readonly keys?: string;
  readonly isEnabled: boolean;
  run(event: Event): void;
}

/** Where a menu starts along one axis: at the point, or before it when there is no room after it. */
function startAlong(point: number, size: number, room: number, prefersBefore: boolean): number {
  const isBefore = prefersBefore ? point >= size : point + size > room;
  return Math.max(0, Math.min(isBefore ? point - size : point, room - size));
}

/** The context menu, for the active cell and the selection around it. */
@Component({
  selector: 'igx-sheet-menu',
  template: `
    @if (groups(); as shown) {
      <div
        #menu
        popover="manual"
        role="menu"
        tabindex="-1"
        class="igx-grid-menu igx-grid-menu__actions igx-grid-sheet__menu"
        [attr.aria-label]="sheet.strings().igx_sheet_menu"
        (keydown)="onKeydown($event, menu)"
        (focusout)="onFocusOut($event, menu)"
        (mousedown)="$event.preventDefault()"
        (contextmenu)="$event.preventDefault()"
      >
        @for (group of shown; track $index) {
          @if (!$first) {
            <hr />
          }
          @for (entry of group; track $index) {
            <button
              type="button"
              role="menuitem"
              tabindex="-1"
              [disabled]="!entry.isEnabled"
              [attr.aria-keyshortcuts]="entry.keys"
              (click)="choose(entry, $event)"
            >
              {{ entry.label }}
              @if (entry.keys) {
                <kbd aria-hidden="true">{{ entry.keys.replace('Control', 'Ctrl').replace('Meta+', '⌘') }}</kbd>
              }
            </button>
          }
        }
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SheetMenuComponent {
  protected readonly sheet = injectSheet();
  protected readonly groups = signal<readonly (readonly MenuEntry[])[] | null>(null);

  private readonly menu = viewChild<ElementRef<HTMLElement>>('menu');
  readonly #changeDetector = inject(ChangeDetectorRef);

  /** At a point of the window. */
  open(x: number, y: number): void {
    this.groups.set([...this.#builtInEntries(), this.#appEntries()].filter(({ length }) => length > 0));
    this.#changeDetector.detectChanges();
    const menu = this.menu()?.nativeElement as HTMLElement;
    const { clientWidth, clientHeight } = menu.ownerDocument.documentElement;
    menu.togglePopover(true);
    menu.style.left = `${startAlong(x, menu.offsetWidth, clientWidth, isRtl(menu))}px`;
    menu.style.top = `${startAlong(y, menu.offsetHeight, clientHeight, false)}px`;
    focusMenu(menu);
  }

  protected choose(entry: MenuEntry, event: Event): void {
    this.#close();
    entry.run(event);
  }

  protected onKeydown(event: KeyboardEvent, menu: HTMLElement): void {
    handleMenuKey(event, menu, () => this.#close());
  }

  protected onFocusOut({ relatedTarget }: FocusEvent, menu: HTMLElement): void {
    if (!menu.contains(relatedTarget as Node | null)) {
      this.groups.set(null);
    }
  }

  #close(): void {
    this.sheet.parts.viewport.view?.focus();
    this.groups.set(null);
  }

  #builtInEntries(): MenuEntry[][] {
    const { sheet } = this;
    const { settings, host, cellSelector, navigation, editor } = sheet.parts;
    const strings = sheet.strings();
    const modifier = /Mac|iP/.test(navigator.platform) ? 'Meta+' : 'Control+';
    const entry = (label: string, key: string, isEnabled: boolean, run: MenuEntry['run']): MenuEntry => ({
      label,
      keys: key.length === 1 ? modifier + key : key || undefined,
      isEnabled,
      run,
    });
    const isOneCell = cellSelector.isAtMostOneCell();
    const active = navigation.activeCell();
    const canEdit = isOneCell && active ? editor.canEdit(active.row, active.column) : editor.hasEditableCells();
    const canCopy = settings.clipboardOptions?.enabled !== false;
    const canPaste = canCopy && canEdit && settings.clipboardOptions?.paste !== false;
    const page = host.element.ownerDocument;
    return [
      [
        entry(strings.igx_sheet_undo, 'Z', sheet.can('undo'), (event) => sheet.run('undoOrRedo', 'undo', event)),
        entry(strings.igx_sheet_redo, 'Y', sheet.can('redo'), (event) => sheet.run('undoOrRedo', 'redo', event)),
      ],
      [
        // Only these send the events through which a grid writes its own type to the clipboard.
        entry(strings.igx_sheet_cut, 'X', canCopy && canEdit, () => page.execCommand('cut')),
        entry(strings.igx_sheet_copy, 'C', canCopy, () => page.execCommand('copy')),
        entry(strings.igx_sheet_paste, 'V', canPaste, (event) => pasteFromMenu(sheet, event)),
        entry(strings.igx_sheet_clear, 'Delete', canEdit, (event) => sheet.run('clear', event)),
      ],
      [
        entry(strings.igx_sheet_fill_down, 'D', canEdit, (event) => sheet.run('fillFromFirst', 'rows', event)),
        entry(strings.igx_sheet_fill_right, 'R', canEdit, (event) => sheet.run('fillFromFirst', 'columns', event)),
        entry(strings.igx_sheet_fill_series, '', canEdit && !isOneCell, (event) => sheet.run('fillSeries', event)),
      ],
    ];
  }

  #appEntries(): MenuEntry[] {
    const { host, handles, navigation } = this.sheet.parts;
    const active = navigation.activeCell();
    const given = this.sheet.options.menuItems();
    if (!active || !given) {
      return [];
    }
    const cell = handles.cell(active.row, active.column);
    const items = typeof given === 'function' ? given(cell) : given;
    if (!Array.isArray(items) || !items.every((item) => item?.label && typeof item.action === 'function')) {
      host.report('[sheetMenuItems] is no list of menu items.', 'Give each item a label and an action.');
      return [];
    }
    return items.map((item) => ({ label: item.label, isEnabled: !item.disabled, run: () => item.action(cell) }));
  }
}

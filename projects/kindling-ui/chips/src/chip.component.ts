import { NgTemplateOutlet } from '@angular/common';
import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  EventEmitter,
  inject,
  Input,
  Output,
  TemplateRef,
} from '@angular/core';
import { CancelableEventArgs, IChipResourceStrings } from 'kindling-ui/core';
import {
  CHIP_STRINGS,
  GlyphComponent,
  Untyped,
  handleKey,
  injectId,
  reactive,
  resolveStrings,
} from 'kindling-ui/internal';

/** Tells which chip the user acted on. */
export interface IBaseChipEventArgs {
  /** The chip, whose `data` identifies it. */
  owner: IgxChipComponent;
  /** The DOM event behind it. */
  originalEvent: Event;
}

/** A chip was clicked. Cancelling it keeps the selection. */
export interface IChipClickEventArgs extends IBaseChipEventArgs, CancelableEventArgs {}

/** A chip is about to be selected or deselected. */
export interface IChipSelectEventArgs extends IChipClickEventArgs {
  /** The state that the chip is about to get. */
  selected: boolean;
}

/** A small label that the user can select, remove or drag. */
@Component({
  selector: 'igx-chip',
  imports: [GlyphComponent, NgTemplateOutlet],
  template: `
    <button
      type="button"
      class="igx-chip__main"
      [id]="domId"
      [disabled]="disabled"
      [attr.aria-pressed]="selectable ? selected : null"
      (click)="onClick($event)"
    >
      @if (selected && selectIcon) {
        <ng-container *ngTemplateOutlet="selectIcon" />
      } @else if (selected) {
        <svg igxGlyph="check" />
      }
      <ng-content select="igx-prefix, [igxPrefix]" />
      <span class="igx-chip__text"><ng-content /></span>
      <ng-content select="igx-suffix, [igxSuffix]" />
    </button>
    @if (removable) {
      <button
        type="button"
        class="igx-chip__remove"
        [id]="domId + '-remove'"
        [disabled]="disabled"
        [attr.aria-label]="strings().igx_chip_remove"
        [attr.aria-labelledby]="domId + '-remove ' + domId"
        (click)="requestRemoval($event)"
      >
        @if (removeIcon) {
          <ng-container *ngTemplateOutlet="removeIcon" />
        } @else {
          <svg igxGlyph="close" />
        }
      </button>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'igx-chip',
    '[class.igx-chip--selected]': 'selected',
    '[class.igx-chip--disabled]': 'disabled',
    '[class.igx-chip--draggable]': 'draggable',
    // Written as an attribute, the input would also turn on the browser's own drag.
    '[attr.draggable]': 'null',
    '[attr.id]': 'id',
    '[style.background-color]': 'color',
    '(keydown)': 'onKeydown($event)',
  },
})
export class IgxChipComponent {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: Untyped = injectId('igx-chip');
  /** Anything the app wants back in events, as `owner.data`. */
  @Input() data: Untyped;
  /** Shows a button that emits `remove`. Delete and Backspace emit it too. */
  @Input({ transform: booleanAttribute }) removable = false;
  /** Lets a click select and deselect the chip. */
  @Input({ transform: booleanAttribute }) selectable = false;
  /** Whether the chip is selected. It can be bound both ways. */
  @Input({ transform: booleanAttribute }) selected = false;
  /** Lets users move it in an `igx-chips-area` that has a `reorder` handler. */
  @Input({ transform: booleanAttribute }) draggable = false;
  /** Keeps the user from selecting or removing the chip. */
  @Input({ transform: booleanAttribute }) disabled = false;
  /** Its background: any CSS colour. */
  @Input() color: string | null | undefined;
  /** Replaces the picture on the button that removes it. */
  @Input() removeIcon: TemplateRef<unknown> | null | undefined;
  /** Replaces the tick that it shows while selected. */
  @Input() selectIcon: TemplateRef<unknown> | null | undefined;
  /** Replaces some of the built-in texts, for this instance only. */
  @Input() resourceStrings: IChipResourceStrings | null | undefined;
  /** The user asks for it to go. Removing it is up to the app. */
  @Output() readonly remove = new EventEmitter<IBaseChipEventArgs>();
  /** The user clicked the chip. Cancelling it keeps the selection. */
  @Output() readonly chipClick = new EventEmitter<IChipClickEventArgs>();
  /** The chip is about to be selected or deselected. A handler can cancel that. */
  @Output() readonly selectedChanging = new EventEmitter<IChipSelectEventArgs>();
  /** Emits the new state, for `[(selected)]`. */
  @Output() readonly selectedChange = new EventEmitter<boolean>();

  /** The host element in the DOM. */
  readonly nativeElement = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  /** Apps give chips their records' ids, which may repeat or hold spaces. */
  protected readonly domId = injectId('igx-chip-button');
  protected readonly strings = resolveStrings(CHIP_STRINGS, () => this.resourceStrings);

  constructor() {
    reactive(this);
  }

  /** Focuses the chip's first button. */
  focus(): void {
    this.nativeElement.querySelector('button')?.focus();
  }

  protected onClick(originalEvent: Event): void {
    const click: IChipClickEventArgs = { owner: this, originalEvent, cancel: false };
    this.chipClick.emit(click);
    if (click.cancel || !this.selectable) {
      return;
    }
    const change: IChipSelectEventArgs = { ...click, selected: !this.selected };
    this.selectedChanging.emit(change);
    if (!change.cancel) {
      this.selected = change.selected;
      this.selectedChange.emit(change.selected);
    }
  }

  protected onKeydown(event: KeyboardEvent): void {
    if (this.removable) {
      handleKey(event, { Delete: () => this.requestRemoval(event), Backspace: () => this.requestRemoval(event) });
    }
  }

  protected requestRemoval(originalEvent: Event): void {
    this.remove.emit({ owner: this, originalEvent });
  }
}

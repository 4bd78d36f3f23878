import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  ElementRef,
  EventEmitter,
  Input,
  OnDestroy,
  Output,
  afterNextRender,
  booleanAttribute,
  viewChild,
} from '@angular/core';
import { HorizontalAlignment, PositionSettings, VerticalAlignment } from 'kindling-ui/core';
import { IgxButtonDirective, IgxButtonType } from 'kindling-ui/directives';
import { injectId, reactive } from 'kindling-ui/internal';
import { Disclosure, play } from 'kindling-ui/internal/overlay';

/** Tells that one of a dialog's two buttons was pressed. */
export interface IDialogEventArgs {
  /** The dialog, which the handler may close. */
  dialog: IgxDialogComponent;
  /** The click on the button. */
  event: Event;
}

/** Marks content as a dialog's title, in place of the `title` input. */
@Directive({ selector: 'igx-dialog-title, [igxDialogTitle]' })
export class IgxDialogTitleDirective {}

/** Marks content as a dialog's row of buttons. */
@Directive({ selector: 'igx-dialog-actions, [igxDialogActions]', host: { class: 'igx-dialog__own-actions' } })
export class IgxDialogActionsDirective {}

/** A modal dialog, on the native element: the browser traps and returns focus, and makes the page inert. */
@Component({
  selector: 'igx-dialog',
  imports: [IgxButtonDirective],
  templateUrl: './dialog.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'igx-overlay-owner',
    '[attr.id]': 'id',
    '[attr.title]': 'null',
    '[attr.role]': 'null',
    '[attr.aria-label]': 'null',
  },
})
export class IgxDialogComponent extends Disclosure implements OnDestroy {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-dialog');
  /** The heading, which also names the dialog for screen readers. */
  @Input() title = '';
  /** The text of the body. */
  @Input() message = '';
  /** Adds a first button with this text. */
  @Input() leftButtonLabel = '';
  /** Adds a second button with this text. */
  @Input() rightButtonLabel = '';
  /** The look of the first button. */
  @Input() leftButtonType: IgxButtonType = 'flat';
  /** The look of the second button. */
  @Input() rightButtonType: IgxButtonType = 'contained';
  /** Closes the dialog on a click on the backdrop. */
  @Input({ transform: booleanAttribute }) closeOnOutsideSelect = false;
  /** Closes the dialog on Escape. */
  @Input({ transform: booleanAttribute }) closeOnEscape = true;
  /** The side of the window at which it stands, and its `openAnimation`. */
  @Input() positionSettings: PositionSettings | null | undefined;
  /** Use `alertdialog` for a message that needs an answer at once. */
  @Input() role: 'dialog' | 'alertdialog' = 'dialog';
  /** The name of a dialog without a title. */
  @Input('aria-label') ariaLabel: string | null | undefined;
  /** The first button was pressed. The app closes the dialog. */
  @Output() readonly leftButtonSelect = new EventEmitter<IDialogEventArgs>();
  /** The second button was pressed. The app closes the dialog. */
  @Output() readonly rightButtonSelect = new EventEmitter<IDialogEventArgs>();
  /** Emits the new state, for `[(isOpen)]`. */
  @Output() readonly isOpenChange = new EventEmitter<boolean>();

  /** @internal */
  readonly popupRole = 'dialog';
  private readonly dialogRef = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');
  #dialog?: HTMLDialogElement;
  #pressedOutside = false;
  #refused = false;

  constructor() {
    super();
    reactive(this);
    afterNextRender(() => {
      this.#dialog = this.dialogRef().nativeElement;
      if (this.isOpen) {
        this.present();
      }
    });
  }

  /** Whether the dialog shows. Setting it opens or closes the dialog. */
  @Input({ transform: booleanAttribute })
  get isOpen(): boolean {
    return !this.collapsed;
  }
  set isOpen(open: boolean) {
    this.takeBoundValue(open);
  }

  ngOnDestroy(): void {
    this.withdraw();
  }

  protected present(): void {
    if (this.#dialog?.isConnected && !this.#dialog.open) {
      this.#dialog.showModal();
      play(this.#dialog, this.positionSettings?.openAnimation, 'normal');
    }
  }

  protected withdraw(): void {
    this.#dialog?.close();
  }

  protected override announceChange(shown: boolean): void {
    this.isOpenChange.emit(shown);
  }

  /** The browser centres a dialog between automatic margins, so a fixed one moves it to that side. */
  protected margins(): Record<string, string | null> {
    const { horizontalDirection: across, verticalDirection: down, offset = 24 } = this.positionSettings ?? {};
    const gapIf = (isAtSide: boolean): string | null => (isAtSide ? `${offset}px` : null);
    return {
      'margin-inline-start': gapIf(across === HorizontalAlignment.Left),
      'margin-inline-end': gapIf(across === HorizontalAlignment.Right),
      'margin-block-start': gapIf(down === VerticalAlignment.Top),
      'margin-block-end': gapIf(down === VerticalAlignment.Bottom),
    };
  }

  protected onCancel(event: Event): void {
    // A file input's cancel event bubbles.
    if (event.target === this.#dialog) {
      event.preventDefault();
      if (this.closeOnEscape) {
        this.close(event);
      }
      this.#refused = this.isOpen && !event.cancelable;
    }
  }

  /** Browsers close on a second Escape whatever the page says, and a form with `method="dialog"` closes it too. */
  protected onNativeClose(): void {
    if (this.#refused) {
      this.#refused = false;
      this.present();
    } else if (!this.#dialog?.open) {
      this.forceClose();
    }
  }

  protected onPointerDown({ target }: Event): void {
    this.#pressedOutside = target === this.#dialog;
  }

  /** Selecting text often ends outside the dialog, so the press must have begun there too. */
  protected onClick(event: Event): void {
    if (this.closeOnOutsideSelect && this.#pressedOutside && event.target === this.#dialog) {
      this.close(event);
    }
  }
}

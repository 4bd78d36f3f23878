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
import { IgxButtonDirective, IgxButtonType } from 'kindling-ui/directives';
import { injectId, reactive } from 'kindling-ui/internal';
import { Disclosure } from 'kindling-ui/internal/overlay';

export interface IDialogEventArgs {
  dialog: IgxDialogComponent;
  event: Event;
}

@Directive({ selector: 'igx-dialog-title, [igxDialogTitle]' })
export class IgxDialogTitleDirective {}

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
  @Input() id: string = injectId('igx-dialog');
  @Input() title = '';
  @Input() message = '';
  @Input() leftButtonLabel = '';
  @Input() rightButtonLabel = '';
  @Input() leftButtonType: IgxButtonType = 'flat';
  @Input() rightButtonType: IgxButtonType = 'contained';
  @Input({ transform: booleanAttribute }) closeOnOutsideSelect = false;
  @Input({ transform: booleanAttribute }) closeOnEscape = true;
  @Input() role: 'dialog' | 'alertdialog' = 'dialog';
  /** The name of a dialog without a title. */
  @Input('aria-label') ariaLabel: string | null | undefined;
  @Output() readonly leftButtonSelect = new EventEmitter<IDialogEventArgs>();
  @Output() readonly rightButtonSelect = new EventEmitter<IDialogEventArgs>();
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

  @Input({ transform: booleanAttribute })
  get isOpen(): boolean {
    return !this.collapsed;
  }
  set isOpen(open: boolean) {
    this.follow(open);
  }

  ngOnDestroy(): void {
    this.withdraw();
  }

  protected present(): void {
    if (this.#dialog?.isConnected && !this.#dialog.open) {
      this.#dialog.showModal();
    }
  }

  protected withdraw(): void {
    this.#dialog?.close();
  }

  protected override announceChange(shown: boolean): void {
    this.isOpenChange.emit(shown);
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

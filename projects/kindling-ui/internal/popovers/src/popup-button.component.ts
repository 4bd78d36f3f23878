import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  DestroyRef,
  ElementRef,
  EventEmitter,
  Input,
  NgZone,
  Output,
  TemplateRef,
  effect,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { GlyphComponent, focusMenu, handleKey, handleMenuKey, markItems } from 'kindling-ui/internal';
import { placeMenu } from './place-menu';

/** A button that opens a menu or a small dialog, whose content is made only then. */
@Component({
  selector: 'igx-popup-button',
  imports: [GlyphComponent, NgTemplateOutlet],
  template: `
    <button
      #button
      type="button"
      [class]="buttonClass"
      [attr.aria-label]="showsLabel ? null : label"
      [attr.aria-haspopup]="kind"
      [attr.aria-expanded]="isOpen()"
      (click)="isOpen() ? close() : open()"
    >
      <svg [igxGlyph]="glyph" /><ng-container>{{ showsLabel ? label : '' }}</ng-container>
    </button>
    @if (isOpen()) {
      <div
        #popup
        popover="manual"
        tabindex="-1"
        [class]="popupClass"
        [attr.role]="kind"
        [attr.aria-label]="label"
        (keydown)="onKeydown($event, popup)"
        (click)="kind === 'menu' && close()"
      >
        <ng-container *ngTemplateOutlet="content" />
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-popup-button', '(focusout)': 'onFocusOut($event)' },
})
export class PopupButtonComponent {
  @Input({ required: true }) label = '';
  @Input({ required: true }) glyph!: GlyphComponent['igxGlyph'];
  @Input({ required: true }) content!: TemplateRef<unknown>;
  @Input({ required: true }) popupClass = '';
  @Input() buttonClass = 'igx-button igx-button--flat';
  @Input() showsLabel = true;
  @Input() kind: 'menu' | 'dialog' = 'menu';
  @Output() readonly opening = new EventEmitter<void>();

  readonly isOpen = signal(false);

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly button = viewChild.required<ElementRef<HTMLElement>>('button');
  private readonly popup = viewChild<ElementRef<HTMLElement>>('popup');
  private readonly changeDetector = inject(ChangeDetectorRef);
  private readonly zone = inject(NgZone);
  private whileOpen?: AbortController;

  constructor() {
    effect(() => {
      if (!this.isOpen()) {
        this.whileOpen?.abort();
      }
    });
    inject(DestroyRef).onDestroy(() => this.whileOpen?.abort());
  }

  protected open(): void {
    this.whileOpen?.abort();
    this.whileOpen = new AbortController();
    this.opening.emit();
    this.isOpen.set(true);
    this.changeDetector.detectChanges();
    const popup = this.popup()?.nativeElement as HTMLElement;
    if (this.kind === 'menu') {
      markItems(popup);
    }
    const { signal } = this.whileOpen;
    // Outside the zone, so that scrolling does not check the whole app.
    this.zone.runOutsideAngular(() => placeMenu(popup, this.button().nativeElement, signal));
    focusMenu(popup);
  }

  /** An action may have put focus elsewhere, such as in an editor, where it stays. */
  protected close(): void {
    if (this.element.contains((this.element.getRootNode() as Document | ShadowRoot).activeElement)) {
      this.button().nativeElement.focus();
    }
    this.isOpen.set(false);
  }

  protected onKeydown(event: KeyboardEvent, popup: HTMLElement): void {
    // The toolbar or grid around it has other uses for these keys.
    event.stopPropagation();
    if (this.kind === 'menu') {
      handleMenuKey(event, popup, () => this.close());
    } else {
      handleKey(event, { Escape: () => this.close() });
    }
  }

  protected onFocusOut({ relatedTarget }: FocusEvent): void {
    if (!this.element.contains(relatedTarget as Node | null)) {
      this.isOpen.set(false);
    }
  }
}

import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  EventEmitter,
  Input,
  NgZone,
  Output,
  afterRenderEffect,
  booleanAttribute,
  computed,
  contentChild,
  inject,
  numberAttribute,
  untracked,
  viewChild,
} from '@angular/core';
import { INavDrawerResourceStrings } from 'kindling-ui/core';
import { injectId, isRtl, NAV_DRAWER_STRINGS, reactive, resolveStrings, toCssLength } from 'kindling-ui/internal';
import { Disclosure } from 'kindling-ui/internal/overlay';
import { IgxNavDrawerMiniTemplateDirective, IgxNavDrawerTemplateDirective } from './parts';
import { watchSwipes } from './swipes';

/** What leads to another page in this window. A link that unfolds a submenu does not. */
const LINKS = ':is(a[href]:not([href="#"]), [routerLink]):not([target=_blank], [aria-expanded], [aria-disabled=true])';

/** An app's side navigation. Pinned, it stands beside the content; otherwise it slides over it as a modal dialog. */
@Component({
  selector: 'igx-nav-drawer',
  imports: [NgTemplateOutlet],
  template: `
    <!-- One element for both ways, so that the content keeps its state. Escape does what the click does. -->
    <!-- eslint-disable-next-line @angular-eslint/template/click-events-have-key-events, @angular-eslint/template/interactive-supports-focus -->
    <dialog
      #panel
      class="igx-nav-drawer__panel"
      [attr.role]="isModal() ? null : 'group'"
      [attr.aria-label]="ariaLabel || strings().igx_nav_drawer_label"
      (cancel)="onCancel($event)"
      (close)="onNativeClose()"
      (click)="onClick($event)"
    >
      <div class="igx-nav-drawer__content" [hidden]="isMini()">
        <ng-container *ngTemplateOutlet="content()?.template" />
      </div>
      @if (isMini()) {
        <div class="igx-nav-drawer__content"><ng-container *ngTemplateOutlet="mini()?.template" /></div>
      }
    </dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'igx-nav-drawer',
    '[class.igx-nav-drawer--open]': 'isOpen',
    '[class.igx-nav-drawer--pinned]': 'pin',
    '[class.igx-nav-drawer--mini]': 'isMini()',
    '[class.igx-nav-drawer--end]': 'position === "right"',
    '[class.igx-nav-drawer--still]': 'disableAnimation',
    '[style.--ig-navdrawer-size]': 'toCssLength(width)',
    '[style.--ig-navdrawer-mini-size]': 'toCssLength(miniWidth)',
    '[attr.id]': 'id',
    '[attr.aria-label]': 'null',
  },
})
export class IgxNavigationDrawerComponent extends Disclosure {
  /** The element's id, by which `igxToggleAction` can find it. */
  @Input() id: string = injectId('igx-nav-drawer');
  /** Its side. `left` is where the text starts. */
  @Input() position: 'left' | 'right' | (string & {}) = 'left';
  /** Makes it stand beside the content. `pinThreshold` also sets this. */
  @Input({ transform: booleanAttribute }) pin = false;
  /** The window's width, in pixels, from which it is pinned. Use 0 to leave that to `pin` alone. */
  @Input({ transform: numberAttribute }) pinThreshold = 1024;
  /** Lets a swipe open and close a drawer that is not pinned. */
  @Input({ transform: booleanAttribute }) enableGestures = true;
  /** Its width when open: pixels, or a CSS length. */
  @Input() width: string | number | null | undefined;
  /** The width of the rail that `igxDrawerMini` fills. */
  @Input() miniWidth: string | number | null | undefined;
  /** Makes it appear at once. */
  @Input({ transform: booleanAttribute }) disableAnimation = false;
  /** Replaces its strings. */
  @Input() resourceStrings: INavDrawerResourceStrings | null | undefined;
  /** Its name for screen readers. */
  @Input('aria-label') ariaLabel: string | null | undefined;

  /** For `[(isOpen)]`. */
  @Output() readonly isOpenChange = new EventEmitter<boolean>();
  /** The window's width has pinned or unpinned it. */
  @Output() readonly pinChange = new EventEmitter<boolean>();

  protected readonly content = contentChild(IgxNavDrawerTemplateDirective);
  protected readonly mini = contentChild(IgxNavDrawerMiniTemplateDirective);
  protected readonly strings = resolveStrings(NAV_DRAWER_STRINGS, () => this.resourceStrings);
  protected readonly isModal = computed(() => this.isOpen && !this.pin);
  protected readonly isMini = computed(() => !this.isOpen && !!this.mini());
  protected readonly toCssLength = toCssLength;

  private readonly panel = viewChild.required<ElementRef<HTMLDialogElement>>('panel');
  private readonly zone = inject(NgZone);

  constructor() {
    super();
    reactive(this);
    afterRenderEffect((onCleanup) => onCleanup(this.followWindow(this.pinThreshold)));
    afterRenderEffect(() => this.setModal(this.isModal()));
    afterRenderEffect((onCleanup) => {
      if (this.enableGestures && !this.pin) {
        onCleanup(this.followSwipes());
      }
    });
  }

  /** Whether it is open. */
  @Input({ transform: booleanAttribute })
  get isOpen(): boolean {
    return !this.collapsed;
  }

  set isOpen(open: boolean) {
    this.takeBoundValue(open);
  }

  protected present(): void {
    // The render that follows shows it.
  }

  protected withdraw(): void {
    // The render that follows hides it.
  }

  protected override announceChange(shown: boolean): void {
    this.isOpenChange.emit(shown);
  }

  protected onCancel(event: Event): void {
    if (event.target === this.panel().nativeElement) {
      event.preventDefault();
      this.close(event);
    }
  }

  /** Browsers close on a second Escape whatever the page says. */
  protected onNativeClose(): void {
    if (this.isModal() && !this.panel().nativeElement.open) {
      this.forceClose();
    }
  }

  /** The content fills the dialog, so a click on the dialog itself is one on its backdrop. */
  protected onClick(event: MouseEvent): void {
    const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
    const followsLink = !opensElsewhere && !!(event.target as Element).closest(LINKS);
    if (this.isModal() && (event.target === this.panel().nativeElement || followsLink)) {
      this.close(event);
    }
  }

  private setModal(isModal: boolean): void {
    const panel = this.panel().nativeElement;
    if (!isModal) {
      panel.close();
    } else if (!panel.open && panel.isConnected) {
      panel.showModal();
    }
  }

  private followWindow(threshold: number): () => void {
    const listeners = new AbortController();
    if (threshold > 0) {
      const isWide = matchMedia(`(width >= ${threshold}px)`);
      const update = (): void => this.zone.run(() => this.setPin(isWide.matches));
      isWide.addEventListener('change', update, { signal: listeners.signal });
      untracked(update);
    }
    return () => listeners.abort();
  }

  private setPin(pin: boolean): void {
    if (pin !== this.pin) {
      this.pin = pin;
      this.pinChange.emit(pin);
    }
  }

  private followSwipes(): () => void {
    const panel = this.panel().nativeElement;
    return watchSwipes(panel.ownerDocument, {
      isOpen: this.isOpen,
      isOnLeft: () => (this.position === 'right') === isRtl(panel),
      open: () => this.zone.run(() => this.open()),
      close: () => this.zone.run(() => this.close()),
    });
  }
}

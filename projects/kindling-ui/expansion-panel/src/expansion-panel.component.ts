import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  EventEmitter,
  Input,
  Output,
  booleanAttribute,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { CancelableEventArgs, IBaseEventArgs, ToggleAnimationSettings } from 'kindling-ui/core';
import { injectId, reactive } from 'kindling-ui/internal';
import { afterToggle, injectReveal } from 'kindling-ui/internal/motion';

/** Tells that a panel has expanded or collapsed. */
export interface IExpansionPanelEventArgs extends IBaseEventArgs {
  /** What the user did to cause it. */
  event?: Event;
}

/** Tells that a panel is about to expand or collapse. A handler can cancel that. */
export interface IExpansionPanelCancelableEventArgs extends IExpansionPanelEventArgs, CancelableEventArgs {}

/** A header that shows and hides a body. */
@Component({
  selector: 'igx-expansion-panel',
  template: `
    <ng-content select="igx-expansion-panel-header" />
    <div #body class="igx-expansion-panel__fold" [id]="id + '-body'" [hidden]="collapsed">
      <ng-content select="igx-expansion-panel-body" />
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-expansion-panel', '[class.igx-expansion-panel--expanded]': '!collapsed', '[attr.id]': 'id' },
})
export class IgxExpansionPanelComponent {
  /** The element's id. */
  @Input() id: string = injectId('igx-expansion-panel');
  /** Whether the body is hidden. Setting it emits no event. */
  @Input({ transform: booleanAttribute }) collapsed = true;
  /** How the body appears and leaves. By default it grows and shrinks. */
  @Input() animationSettings: ToggleAnimationSettings | null | undefined;

  /** For `[(collapsed)]`. */
  @Output() readonly collapsedChange = new EventEmitter<boolean>();
  /** Before it expands. It can be cancelled. */
  @Output() readonly contentExpanding = new EventEmitter<IExpansionPanelCancelableEventArgs>();
  /** After it has expanded. */
  @Output() readonly contentExpanded = new EventEmitter<IExpansionPanelEventArgs>();
  /** Before it collapses. It can be cancelled. */
  @Output() readonly contentCollapsing = new EventEmitter<IExpansionPanelCancelableEventArgs>();
  /** After it has collapsed. */
  @Output() readonly contentCollapsed = new EventEmitter<IExpansionPanelEventArgs>();

  /** @internal */
  readonly header = signal<{ readonly disabled: boolean; readonly button: HTMLElement } | undefined>(undefined);
  /** @internal Those of the accordion that it stands in. */
  readonly sharedAnimation = signal<ToggleAnimationSettings | null | undefined>(undefined);

  private readonly body = viewChild.required<ElementRef<HTMLElement>>('body');

  constructor() {
    reactive(this);
    const reveal = injectReveal('igx-expansion-panel', 'igx-expansion-panel__fold--moving');
    afterToggle(
      () => !this.collapsed,
      (opens) => {
        const body = this.body().nativeElement;
        const settings = this.animationSettings ?? this.sharedAnimation();
        if (!opens && body.contains(body.ownerDocument.activeElement)) {
          this.header()?.button.focus();
        }
        reveal(body, opens, opens ? settings?.openAnimation : settings?.closeAnimation);
      },
    );
  }

  /** Shows the body, unless `contentExpanding` is cancelled. */
  expand(event?: Event): void {
    this.change(false, event);
  }

  /** Hides the body, unless `contentCollapsing` is cancelled. */
  collapse(event?: Event): void {
    this.change(true, event);
  }

  /** Expands or collapses. */
  toggle(event?: Event): void {
    this.change(!untracked(() => this.collapsed), event);
  }

  /** The same as `expand()`. */
  open(event?: Event): void {
    this.expand(event);
  }

  /** The same as `collapse()`. */
  close(event?: Event): void {
    this.collapse(event);
  }

  private change(collapsed: boolean, event?: Event): void {
    untracked(() => {
      if (collapsed === this.collapsed) {
        return;
      }
      const args: IExpansionPanelCancelableEventArgs = { owner: this, event, cancel: false };
      (collapsed ? this.contentCollapsing : this.contentExpanding).emit(args);
      if (!args.cancel) {
        this.collapsed = collapsed;
        this.collapsedChange.emit(collapsed);
        (collapsed ? this.contentCollapsed : this.contentExpanded).emit({ owner: this, event });
      }
    });
  }
}

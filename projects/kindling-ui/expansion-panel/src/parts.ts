import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  ElementRef,
  EventEmitter,
  Input,
  OnDestroy,
  Output,
  booleanAttribute,
  untracked,
  viewChild,
} from '@angular/core';
import { GlyphComponent, handleKey, injectParent, reactive } from 'kindling-ui/internal';
import { IExpansionPanelCancelableEventArgs, IgxExpansionPanelComponent } from './expansion-panel.component';

/** The side of a panel's header on which its arrow stands, if it has one. */
export const ExpansionPanelHeaderIconPosition = { LEFT: 'left', RIGHT: 'right', NONE: 'none' } as const;
export type ExpansionPanelHeaderIconPosition =
  (typeof ExpansionPanelHeaderIconPosition)[keyof typeof ExpansionPanelHeaderIconPosition];

/** The heading of an expansion panel, and the button that toggles it. */
@Component({
  selector: 'igx-expansion-panel-header',
  imports: [GlyphComponent],
  template: `
    <!-- Not a native button, since apps put links and switches in a header. -->
    <div
      #button
      role="button"
      class="igx-expansion-panel__button"
      [id]="panel.id + '-header'"
      [tabindex]="disabled ? -1 : 0"
      [attr.aria-disabled]="disabled || null"
      [attr.aria-expanded]="!panel.collapsed"
      [attr.aria-controls]="panel.id + '-body'"
      (click)="onClick($event)"
      (keydown)="onKeydown($event)"
    >
      <div class="igx-expansion-panel__titles">
        <ng-content select="igx-expansion-panel-title" />
        <ng-content select="igx-expansion-panel-description" />
      </div>
      <ng-content />
      <div class="igx-expansion-panel__icon" aria-hidden="true" [attr.data-position]="iconPosition">
        <ng-content select="igx-expansion-panel-icon"><svg igxGlyph="chevron-down" /></ng-content>
      </div>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'heading', class: 'igx-expansion-panel__header', '[attr.aria-level]': 'lv' },
})
export class IgxExpansionPanelHeaderComponent implements OnDestroy {
  /** The side of the icon. `left` is where the text starts. */
  @Input() iconPosition: ExpansionPanelHeaderIconPosition | (string & {}) = 'left';
  /** Keeps the user from toggling the panel. */
  @Input({ transform: booleanAttribute }) disabled = false;
  /** The level of the heading. */
  @Input() lv: string | number = 3;

  /** The user is about to toggle the panel. It can be cancelled. */
  @Output() readonly interaction = new EventEmitter<IExpansionPanelCancelableEventArgs>();

  /** The panel that it belongs to. */
  readonly panel = injectParent(IgxExpansionPanelComponent, 'igx-expansion-panel-header', 'igx-expansion-panel');

  private readonly buttonRef = viewChild.required<ElementRef<HTMLElement>>('button');

  constructor() {
    reactive(this);
    untracked(() => this.panel.header.set(this));
  }

  /** @internal */
  get button(): HTMLElement {
    return this.buttonRef().nativeElement;
  }

  ngOnDestroy(): void {
    untracked(() => this.panel.header.update((header) => (header === this ? undefined : header)));
  }

  protected onClick(event: Event): void {
    if (!this.button.contains((event.target as Element).closest('a, button, input, label, select'))) {
      this.request(this.panel.collapsed, event);
    }
  }

  protected onKeydown(event: KeyboardEvent): void {
    if (event.target === this.button) {
      const toggle = (): void => this.request(this.panel.collapsed, event);
      handleKey(event, {
        Enter: toggle,
        Space: toggle,
        'Alt+ArrowDown': () => this.request(true, event),
        'Alt+ArrowUp': () => this.request(false, event),
      });
    }
  }

  private request(expands: boolean, event: Event): void {
    if (this.disabled || expands !== this.panel.collapsed) {
      return;
    }
    const args: IExpansionPanelCancelableEventArgs = { owner: this.panel, event, cancel: false };
    this.interaction.emit(args);
    if (!args.cancel) {
      this.panel.toggle(event);
    }
  }
}

/** The title in a panel's header. */
@Directive({ selector: 'igx-expansion-panel-title', host: { class: 'igx-expansion-panel__title' } })
export class IgxExpansionPanelTitleDirective {}

/** A line under the title in a panel's header. */
@Directive({ selector: 'igx-expansion-panel-description', host: { class: 'igx-expansion-panel__description' } })
export class IgxExpansionPanelDescriptionDirective {}

/** Takes the place of the arrow in a panel's header. */
@Directive({ selector: 'igx-expansion-panel-icon' })
export class IgxExpansionPanelIconDirective {}

/** What an expansion panel shows and hides. Its content lives on while it is hidden. */
@Component({
  selector: 'igx-expansion-panel-body',
  template: '<ng-content />',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'igx-expansion-panel__body',
    '[attr.role]': 'role',
    '[attr.aria-label]': 'label',
    '[attr.aria-labelledby]': 'label ? null : (labelledBy ?? panel.id + "-header")',
  },
})
export class IgxExpansionPanelBodyComponent {
  /** The element's ARIA role. */
  @Input() role = 'region';
  /** Its name for screen readers. The default is the header's text. */
  @Input() label: string | null | undefined;
  /** The id of another element that names it. */
  @Input() labelledBy: string | null | undefined;

  protected readonly panel = injectParent(
    IgxExpansionPanelComponent,
    'igx-expansion-panel-body',
    'igx-expansion-panel',
  );

  constructor() {
    reactive(this);
  }
}

import {
  ChangeDetectionStrategy,
  Component,
  EventEmitter,
  Input,
  Output,
  Signal,
  TemplateRef,
  ViewChild,
  booleanAttribute,
  computed,
  contentChild,
  signal,
  viewChild,
} from '@angular/core';
import { injectId, injectParent, reactive } from 'kindling-ui/internal';
import { IgxTabContentComponent } from './tab-content.component';
import { PARENT_TAB, PARENT_TABS } from './tab-context';
import { IgxTabHeaderComponent, IgxTabHeaderLabelDirective } from './tab-header.component';
import type { IgxTabsComponent } from './tabs.component';

/** A header and its content. The tabs render the two in their separate places. */
@Component({
  selector: 'igx-tab-item',
  imports: [IgxTabContentComponent, IgxTabHeaderComponent, IgxTabHeaderLabelDirective],
  template: `
    <ng-template #header>
      <ng-content select="igx-tab-header" />
      @if (!ownHeader()) {
        <igx-tab-header>
          <ng-container ngProjectAs="igx-prefix"><ng-content select="igx-prefix, [igxPrefix]" /></ng-container>
          <span igxTabHeaderLabel>{{ label }}</span>
          <ng-container ngProjectAs="igx-suffix"><ng-content select="igx-suffix, [igxSuffix]" /></ng-container>
        </igx-tab-header>
      }
    </ng-template>
    <ng-template #content>
      <ng-content select="igx-tab-content, igx-tab-panel" />
      @if (!ownHeader() && !ownContent()) {
        <igx-tab-content><ng-content /></igx-tab-content>
      }
    </ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: PARENT_TAB, useExisting: IgxTabItemComponent }],
  host: { hidden: '' },
})
export class IgxTabItemComponent {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-tab');
  /** Stands in for an `igx-tab-header`. The item's own content is then the panel. */
  @Input() label = '';
  /** Keeps the user from selecting the tab. */
  @Input({ transform: booleanAttribute }) disabled = false;
  /** Emits the new state, for `[(selected)]`. */
  @Output() readonly selectedChange = new EventEmitter<boolean>();

  /** @internal */
  @ViewChild('header', { static: true }) headerTemplate!: TemplateRef<unknown>;
  /** @internal */
  @ViewChild('content', { static: true }) contentTemplate!: TemplateRef<unknown>;
  /** @internal */
  readonly tabs: IgxTabsComponent = injectParent(PARENT_TABS, 'igx-tab-item', 'igx-tabs');
  /** @internal */
  readonly lazyTemplate = signal<TemplateRef<unknown> | null>(null);
  /** @internal */
  readonly hasContent: Signal<boolean> = computed(() => !!this.ownContent() || !this.ownHeader());
  /** @internal What `[selected]` last said, if it is bound. */
  bound: boolean | undefined;

  protected readonly ownHeader = contentChild(IgxTabHeaderComponent, { descendants: false });
  protected readonly ownContent = contentChild(IgxTabContentComponent, { descendants: false });
  private readonly defaultHeader = viewChild(IgxTabHeaderComponent);

  constructor() {
    reactive(this);
  }

  /** Whether this tab's panel shows. It can be bound both ways. */
  get selected(): boolean {
    return this.tabs.selectedItem === this;
  }
  set selected(selected: boolean) {
    if (selected) {
      this.tabs.select(this);
    } else {
      this.tabs.selection.request(this, false);
    }
  }

  /** @internal Applied once all bindings of this check are in. */
  @Input({ alias: 'selected', transform: booleanAttribute })
  set boundSelected(selected: boolean) {
    this.bound = selected;
    this.tabs.selection.request(this, selected);
  }

  /** @internal */
  get headerElement(): HTMLElement | undefined {
    return (this.ownHeader() ?? this.defaultHeader())?.nativeElement;
  }
}

import {
  ChangeDetectionStrategy,
  Component,
  EventEmitter,
  Input,
  Output,
  booleanAttribute,
  contentChildren,
  effect,
} from '@angular/core';
import { CancelableEventArgs, IBaseEventArgs, ToggleAnimationSettings } from 'kindling-ui/core';
import { IExpansionPanelCancelableEventArgs, IgxExpansionPanelComponent } from 'kindling-ui/expansion-panel';
import { handleKey, injectId, keepFocusAmong, reactive } from 'kindling-ui/internal';
import { afterToggle } from 'kindling-ui/internal/motion';

/** Tells which panel of an accordion has opened or closed. */
export interface IAccordionEventArgs extends IBaseEventArgs {
  owner: IgxAccordionComponent;
  /** The panel that opens or closes. */
  panel: IgxExpansionPanelComponent;
  /** What the user did to cause it. */
  event?: Event;
}

/** Tells which panel is about to open or close. A handler can cancel that. */
export interface IAccordionCancelableEventArgs extends IAccordionEventArgs, CancelableEventArgs {}

/** A stack of expansion panels, between whose headers the arrow keys move. */
@Component({
  selector: 'igx-accordion',
  template: '<ng-content />',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-accordion', '[attr.id]': 'id', '(keydown)': 'onKeydown($event)' },
})
export class IgxAccordionComponent {
  /** The element's id. */
  @Input() id: string = injectId('igx-accordion');
  /** Collapses the other panels when one expands. Disabled ones stay as they are. */
  @Input({ transform: booleanAttribute }) singleBranchExpand = false;
  /** For the panels that have no settings of their own. */
  @Input() animationSettings: ToggleAnimationSettings | null | undefined;

  /** Before a panel expands. It can be cancelled. */
  @Output() readonly panelExpanding = new EventEmitter<IAccordionCancelableEventArgs>();
  /** After a panel has expanded. */
  @Output() readonly panelExpanded = new EventEmitter<IAccordionEventArgs>();
  /** Before a panel collapses. It can be cancelled. */
  @Output() readonly panelCollapsing = new EventEmitter<IAccordionCancelableEventArgs>();
  /** After a panel has collapsed. */
  @Output() readonly panelCollapsed = new EventEmitter<IAccordionEventArgs>();

  private readonly children = contentChildren(IgxExpansionPanelComponent);

  constructor() {
    reactive(this);
    keepFocusAmong('igx-expansion-panel');
    effect(() => this.children().forEach((panel) => panel.sharedAnimation.set(this.animationSettings)));
    effect((onCleanup) => this.children().forEach((panel) => onCleanup(this.listenTo(panel))));
    afterToggle(
      () => this.singleBranchExpand,
      (isSingle) => isSingle && this.collapseOthers(this.enabledPanels().findLast((panel) => !panel.collapsed)),
    );
  }

  /** Its own panels, without those of an accordion inside one. */
  get panels(): IgxExpansionPanelComponent[] {
    return [...this.children()];
  }

  /** With `singleBranchExpand`, expands only the last panel. */
  expandAll(): void {
    this.expand(this.panels);
  }

  /** Collapses every panel whose event is not cancelled. */
  collapseAll(): void {
    this.panels.forEach((panel) => panel.collapse());
  }

  protected onKeydown(event: KeyboardEvent): void {
    const panels = this.enabledPanels();
    const index = panels.findIndex((panel) => panel.header()?.button === event.target);
    const focus = (at: number) => (): void => panels[at]?.header()?.button.focus();
    if (index >= 0) {
      handleKey(event, {
        ArrowUp: focus(index - 1),
        ArrowDown: focus(index + 1),
        Home: focus(0),
        End: focus(panels.length - 1),
        'Alt+Shift+ArrowDown': () => this.expand(panels),
        'Alt+Shift+ArrowUp': () => this.collapseOthers(),
      });
    }
  }

  private enabledPanels(): IgxExpansionPanelComponent[] {
    return this.panels.filter((panel) => !panel.header()?.disabled);
  }

  private expand(panels: readonly IgxExpansionPanelComponent[]): void {
    panels.slice(this.singleBranchExpand ? -1 : 0).forEach((panel) => panel.expand());
  }

  private collapseOthers(kept?: IgxExpansionPanelComponent): void {
    this.enabledPanels().forEach((panel) => panel !== kept && panel.collapse());
  }

  /** Returns the function that stops listening. */
  private listenTo(panel: IgxExpansionPanelComponent): () => void {
    const ask = (output: EventEmitter<IAccordionCancelableEventArgs>) => (args: IExpansionPanelCancelableEventArgs) => {
      const own = { owner: this, panel, event: args.event, cancel: args.cancel };
      output.emit(own);
      args.cancel = own.cancel;
    };
    const subscriptions = [
      panel.contentExpanding.subscribe(ask(this.panelExpanding)),
      panel.contentCollapsing.subscribe(ask(this.panelCollapsing)),
      panel.contentCollapsed.subscribe(({ event }) => this.panelCollapsed.emit({ owner: this, panel, event })),
      panel.contentExpanded.subscribe(({ event }) => {
        if (this.singleBranchExpand) {
          this.collapseOthers(panel);
        }
        this.panelExpanded.emit({ owner: this, panel, event });
      }),
    ];
    return () => subscriptions.forEach((subscription) => subscription.unsubscribe());
  }
}

import {
  ChangeDetectionStrategy,
  Component,
  EventEmitter,
  Input,
  Output,
  booleanAttribute,
  computed,
  contentChildren,
} from '@angular/core';
import { ISplitterResourceStrings } from 'kindling-ui/core';
import { SPLITTER_STRINGS, reactive, resolveStrings } from 'kindling-ui/internal';
import { PARENT_SPLITTER } from './splitter-context';
import { IgxSplitterPaneComponent } from './splitter-pane.component';

/** The direction in which a splitter lays out its panes. */
export enum SplitterType {
  /** The panes stand side by side. */
  Horizontal,
  /** The panes stand one above the other. */
  Vertical,
}

/** Names the two panes beside a bar that is moved. */
export interface ISplitterBarResizeEventArgs {
  /** The pane before the bar. */
  pane: IgxSplitterPaneComponent;
  /** The pane after the bar. */
  sibling: IgxSplitterPaneComponent;
}

/** Divides an area into panes that the user can resize and collapse. */
@Component({
  selector: 'igx-splitter',
  template: '<ng-content />',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: PARENT_SPLITTER, useExisting: IgxSplitterComponent }],
  host: { class: 'igx-splitter', '[class.igx-splitter--vertical]': 'isVertical()' },
})
export class IgxSplitterComponent {
  /** The direction in which the panes follow each other. */
  @Input() type: SplitterType | 'horizontal' | 'vertical' = SplitterType.Horizontal;
  /** Keeps the user from collapsing panes. */
  @Input({ transform: booleanAttribute }) nonCollapsible = false;
  /** Replaces its strings. */
  @Input() resourceStrings: ISplitterResourceStrings | null | undefined;

  /** The user has begun to move a bar. */
  @Output() readonly resizeStart = new EventEmitter<ISplitterBarResizeEventArgs>();
  /** A bar has moved. */
  @Output() readonly resizing = new EventEmitter<ISplitterBarResizeEventArgs>();
  /** The user has let go of a bar. */
  @Output() readonly resizeEnd = new EventEmitter<ISplitterBarResizeEventArgs>();

  /** @internal */
  readonly isVertical = computed(() => this.type === SplitterType.Vertical || this.type === 'vertical');
  /** @internal */
  readonly strings = resolveStrings(SPLITTER_STRINGS, () => this.resourceStrings);

  private readonly children = contentChildren(IgxSplitterPaneComponent);

  constructor() {
    reactive(this);
  }

  /** Its panes, in order. */
  get panes(): readonly IgxSplitterPaneComponent[] {
    return this.children();
  }
}

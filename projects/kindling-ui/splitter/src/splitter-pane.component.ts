import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  EventEmitter,
  Input,
  OnInit,
  Output,
  ViewContainerRef,
  booleanAttribute,
  inject,
} from '@angular/core';
import { injectId, injectParent, reactive, toCssLength } from 'kindling-ui/internal';
import { SplitterBarComponent } from './splitter-bar.component';
import { PARENT_SPLITTER } from './splitter-context';
import type { IgxSplitterComponent } from './splitter.component';

/** One area of a splitter. */
@Component({
  selector: 'igx-splitter-pane',
  template: '<ng-content />',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'igx-splitter__pane',
    '[attr.id]': 'id',
    '[hidden]': 'collapsed',
    '[style.flex]': 'flex()',
    '[style.min-width]': 'limit(minSize, false)',
    '[style.max-width]': 'limit(maxSize, false)',
    '[style.min-height]': 'limit(minSize, true)',
    '[style.max-height]': 'limit(maxSize, true)',
  },
})
export class IgxSplitterPaneComponent implements OnInit {
  /** The element's id. */
  @Input() id: string = injectId('igx-splitter-pane');
  /** A CSS length. Panes of size `auto` share the room that is left. */
  @Input() size = 'auto';
  /** A CSS length under which it does not shrink. */
  @Input() minSize: string | null | undefined;
  /** A CSS length beyond which it does not grow. */
  @Input() maxSize: string | null | undefined;
  /** False keeps the user from resizing it. */
  @Input({ transform: booleanAttribute }) resizable = true;
  /** Hides it. Its content and its size are kept. */
  @Input({ transform: booleanAttribute }) collapsed = false;

  /** The user has resized it. */
  @Output() readonly sizeChange = new EventEmitter<string>();
  /** For `[(collapsed)]`. */
  @Output() readonly collapsedChange = new EventEmitter<boolean>();

  /** Its element. */
  readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  private readonly splitter: IgxSplitterComponent = injectParent(PARENT_SPLITTER, 'igx-splitter-pane', 'igx-splitter');
  private readonly container = inject(ViewContainerRef);

  constructor() {
    reactive(this);
  }

  ngOnInit(): void {
    // As the pane's next sibling, the bar has the right place in the tab order.
    this.container.createComponent(SplitterBarComponent).setInput('pane', this);
  }

  /** Collapses it, or brings it back. */
  toggle(): void {
    this.collapsed = !this.collapsed;
    this.collapsedChange.emit(this.collapsed);
  }

  protected limit(length: string | null | undefined, isHeight: boolean): string | null {
    return isHeight === this.splitter.isVertical() ? toCssLength(length) : null;
  }

  protected flex(): string {
    if (isAuto(this)) {
      return '1 1 0%';
    }
    // Where no pane takes the spare room, those with a percentage do, or else the last one.
    const shown = this.splitter.panes.filter((pane) => !pane.collapsed);
    const fluid = shown.filter((pane) => String(pane.size).endsWith('%'));
    const grows = !shown.some(isAuto) && (fluid.length > 0 ? fluid.includes(this) : shown.at(-1) === this);
    const yields = grows || fluid.includes(this);
    return `${Number(grows)} ${Number(yields)} ${toCssLength(this.size)}`;
  }
}

function isAuto({ size }: IgxSplitterPaneComponent): boolean {
  return !size || size === 'auto';
}

import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  signal,
} from '@angular/core';
import { handleKey, isRtl } from 'kindling-ui/internal';
import { trackDrag } from 'kindling-ui/internal/pointer';
import { observeSizes } from 'kindling-ui/internal/sizes';
import { PaneResize } from './pane-resize';
import { PARENT_SPLITTER } from './splitter-context';
import type { IgxSplitterPaneComponent } from './splitter-pane.component';
import type { IgxSplitterComponent } from './splitter.component';

/** How far an arrow key moves the bar, in pixels. */
const STEP = 10;

/** The bar after a pane. That of the last pane is hidden. */
@Component({
  selector: 'igx-splitter-bar',
  template: `
    <!-- Ctrl and an arrow do the same by keyboard. -->
    <!-- eslint-disable @angular-eslint/template/click-events-have-key-events, @angular-eslint/template/interactive-supports-focus -->
    <span class="igx-splitter__expander" [hidden]="!canPush(-1)" (click)="push(-1)"></span>
    <span class="igx-splitter__handle" [hidden]="!canResize()"></span>
    <span class="igx-splitter__expander igx-splitter__expander--end" [hidden]="!canPush(1)" (click)="push(1)"></span>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'separator',
    class: 'igx-splitter__bar',
    '[class.igx-splitter__bar--resizable]': 'canResize()',
    '[class.igx-splitter__bar--dragged]': 'isDragged()',
    '[hidden]': '!sibling()',
    '[attr.tabindex]': 'canResize() || !splitter.nonCollapsible ? 0 : null',
    '[attr.aria-orientation]': 'splitter.isVertical() ? "horizontal" : "vertical"',
    '[attr.aria-label]': 'splitter.strings().igx_splitter_resize',
    '[attr.aria-controls]': 'pane().id',
    '[attr.aria-valuenow]': 'share()',
    '(pointerdown)': 'onPointerDown($event)',
    '(keydown)': 'onKeydown($event)',
  },
})
export class SplitterBarComponent {
  readonly pane = input.required<IgxSplitterPaneComponent>();

  protected readonly splitter: IgxSplitterComponent = inject(PARENT_SPLITTER);
  protected readonly sibling = computed(() => this.splitter.panes.at(this.splitter.panes.indexOf(this.pane()) + 1));
  protected readonly isDragged = signal(false);
  /** The first pane's part of the two, in percent. */
  protected readonly share = signal(50);

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  constructor() {
    afterRenderEffect((onCleanup) => {
      const elements = [this.pane(), this.sibling()].flatMap((pane) => pane?.element ?? []);
      const measure = (): void => {
        const [first, second = 0] = elements.map((each) =>
          this.splitter.isVertical() ? each.offsetHeight : each.offsetWidth,
        );
        this.share.set(Math.round((100 * first) / (first + second)) || 0);
      };
      onCleanup(observeSizes(elements, measure));
    });
  }

  protected canResize(): boolean {
    return [this.pane(), this.sibling()].every((pane) => pane?.resizable && !pane.collapsed);
  }

  /** Whether the bar can go all the way to the start (-1) or the end (1), or come back from the other. */
  protected canPush(direction: -1 | 1): boolean {
    return !this.splitter.nonCollapsible && !(direction < 0 ? this.pane() : this.sibling())?.collapsed;
  }

  protected push(direction: -1 | 1): void {
    const [ahead, behind] = direction < 0 ? [this.pane(), this.sibling()] : [this.sibling(), this.pane()];
    if (this.canPush(direction)) {
      (behind?.collapsed ? behind : ahead)?.toggle();
    }
  }

  protected onPointerDown(down: PointerEvent): void {
    if (down.button !== 0 || !this.canResize()) {
      return;
    }
    const sign = isRtl(this.element) ? -1 : 1;
    let resize: PaneResize | undefined;
    trackDrag(down, {
      threshold: 2,
      move: ({ clientX, clientY }) => {
        resize ??= this.start();
        this.isDragged.set(true);
        resize.moveBy(this.splitter.isVertical() ? clientY - down.clientY : sign * (clientX - down.clientX));
        this.splitter.resizing.emit(this.eventArgs());
      },
      end: (release) => {
        this.isDragged.set(false);
        if (!release) {
          resize?.undo();
        }
        this.finish(resize);
      },
    });
  }

  protected onKeydown(event: KeyboardEvent): void {
    const [back, forward] = this.splitter.isVertical() ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    handleKey(event, {
      [back]: () => this.nudge(-STEP),
      [forward]: () => this.nudge(STEP),
      Home: () => this.nudge(-Infinity),
      End: () => this.nudge(Infinity),
      [`Ctrl+${back}`]: () => this.push(-1),
      [`Ctrl+${forward}`]: () => this.push(1),
      Enter: () => this.push(this.pane().collapsed ? 1 : -1),
    });
  }

  private nudge(pixels: number): void {
    if (this.canResize()) {
      const resize = this.start();
      resize.moveBy(pixels);
      this.splitter.resizing.emit(this.eventArgs());
      this.finish(resize);
    }
  }

  private start(): PaneResize {
    const { panes } = this.splitter;
    this.splitter.resizeStart.emit(this.eventArgs());
    return new PaneResize(panes, panes.indexOf(this.pane()), this.splitter.isVertical());
  }

  private finish(resize: PaneResize | undefined): void {
    resize?.announce();
    this.splitter.resizeEnd.emit(this.eventArgs());
  }

  private eventArgs(): { pane: IgxSplitterPaneComponent; sibling: IgxSplitterPaneComponent } {
    return { pane: this.pane(), sibling: this.sibling() as IgxSplitterPaneComponent };
  }
}

import { Untyped, getOrCreate } from 'kindling-ui/internal';
import { scrollNearEdge } from './edge-scroll';

export type DragChannel = string | number | readonly (string | number)[] | null | undefined;

/** What is being dragged, as its targets get it. */
export interface Drag {
  readonly data: Untyped;
  readonly channel: DragChannel;
  readonly element: HTMLElement;
  /** What apps get as `drag` in the events of a drop area. */
  readonly owner: Untyped;
  readonly down: PointerEvent;
  /** The element itself follows the pointer, and so hides what is under it. */
  readonly movesItself?: boolean;
  readonly scrollsVerticallyOnly?: boolean;
  /** It scrolls at its edges, in place of whatever is under the pointer. */
  readonly scrollContainer?: HTMLElement | null;
}

export interface DropTarget {
  accepts(drag: Drag): boolean;
  enter?(drag: Drag, event: PointerEvent): void;
  over?(drag: Drag, event: PointerEvent): void;
  /** Also after a drop. */
  leave?(drag: Drag, event: PointerEvent): void;
  drop(drag: Drag, event: PointerEvent): void;
}

const targetsByElement = /* @__PURE__ */ new WeakMap<Element, Set<DropTarget>>();

/** Returns the function that takes it away again. */
export function addDropTarget(element: Element, target: DropTarget): () => void {
  const targets = getOrCreate(targetsByElement, element, () => new Set()).add(target);
  return () => targets.delete(target);
}

/** Those without a channel go together too. */
export function shareChannel(one: DragChannel, other: DragChannel): boolean {
  const listOf = (channel: DragChannel): unknown[] => [channel ?? null].flat();
  return listOf(one).some((channel) => listOf(other).includes(channel));
}

/** One drag: it tells the targets under the pointer, and scrolls at the edges. Run it outside Angular's zone. */
export class DragSession {
  private entered: readonly DropTarget[] = [];
  private latest: PointerEvent;
  private frame = 0;

  constructor(private readonly drag: Drag) {
    this.latest = drag.down;
  }

  move(event: PointerEvent): void {
    this.latest = event;
    this.frame ||= requestAnimationFrame(() => this.keepScrolling());
    this.findTargets();
  }

  /** Without an event, it was broken off. Tells whether it was dropped on a target. */
  end(event: PointerEvent | null): boolean {
    cancelAnimationFrame(this.frame);
    if (event) {
      this.latest = event;
      this.findTargets();
    }
    const { drag, entered } = this;
    this.entered = [];
    for (const target of entered) {
      if (event) {
        target.drop(drag, event);
      }
      target.leave?.(drag, this.latest);
    }
    return !!event && entered.length > 0;
  }

  private keepScrolling(): void {
    const { scrollContainer, scrollsVerticallyOnly = false } = this.drag;
    const containers = scrollContainer ? [scrollContainer] : this.elementsUnderPointer();
    this.frame = requestAnimationFrame(() => this.keepScrolling());
    if (containers.some((element) => scrollNearEdge(element, this.latest, scrollsVerticallyOnly))) {
      this.findTargets();
    }
  }

  /** Those of the innermost element that has any. */
  private findTargets(): void {
    const { drag, latest, entered: before } = this;
    const byElement = this.elementsUnderPointer().map((element) =>
      [...(targetsByElement.get(element) ?? [])].filter((target) => target.accepts(drag)),
    );
    const now = (this.entered = byElement.find(({ length }) => length > 0) ?? []);
    before.filter((target) => !now.includes(target)).forEach((target) => target.leave?.(drag, latest));
    now.filter((target) => !before.includes(target)).forEach((target) => target.enter?.(drag, latest));
    now.forEach((target) => target.over?.(drag, latest));
  }

  /** From the innermost out, also through shadow roots. */
  private elementsUnderPointer(): Element[] {
    const { element, movesItself } = this.drag;
    const topIn = (root: DocumentOrShadowRoot): Element | undefined =>
      root
        .elementsFromPoint(this.latest.clientX, this.latest.clientY)
        .find((each) => !(movesItself && element.contains(each)));
    let inner = topIn(element.ownerDocument);
    while (inner?.shadowRoot?.contains(topIn(inner.shadowRoot) ?? null)) {
      inner = topIn(inner.shadowRoot);
    }
    const elements: Element[] = [];
    for (; inner; inner = inner.parentElement ?? (inner.parentNode as ShadowRoot | null)?.host) {
      elements.push(inner);
    }
    return elements;
  }
}

import { EmbeddedViewRef, Injector, TemplateRef, ViewContainerRef } from '@angular/core';

interface Slot<Context> {
  readonly view: EmbeddedViewRef<Context>;
  key: unknown;
  touched: boolean;
}

/**
 * Shows one view a key, in order, and reuses the views of keys that left.
 * Unlike `@for`, it never moves a view that scrolling keeps or that has focus: a move drops focus and layout.
 */
export class ViewRecycler<Context extends object> {
  /** Whether the views of keys that left may show other keys. */
  reuses = true;
  /** How many views are kept off screen. The number in view wavers while scrolling, and a new view makes zone.js check the app. */
  reserveSize = 4;
  #slots: Slot<Context>[] = [];
  #reserve: Slot<Context>[] = [];

  constructor(
    private readonly container: ViewContainerRef,
    private readonly template: TemplateRef<Context>,
    private readonly injectorFor?: (context: Context) => Injector | undefined,
  ) {}

  get views(): EmbeddedViewRef<Context>[] {
    return this.#slots.map((slot) => slot.view);
  }

  /**
   * A view that a person used may hold state of its item, such as typed text, so it is never reused.
   * This watches for such use within `parent`, until the returned function is called.
   */
  watch(parent: Element): () => void {
    const listeners = new AbortController();
    const markTouched = (event: Event): void => {
      const slot = this.#slotHolding(event.target as Node);
      if (slot) {
        slot.touched = true;
      }
    };
    for (const type of ['focusin', 'input', 'click']) {
      parent.addEventListener(type, markTouched, { capture: true, signal: listeners.signal });
    }
    return () => listeners.abort();
  }

  update(keys: readonly unknown[], contexts: readonly Context[]): void {
    const kept = this.#claim(keys);
    const keptSlots = new Set(kept);
    const left = this.#slots.filter((slot) => !keptSlots.has(slot));
    const needed = kept.filter((slot) => !slot).length;
    const reusable = this.reuses ? [...left.filter((slot) => !slot.touched), ...this.#reserve] : [];
    const spare = reusable.slice(0, needed);
    const unwanted = new Set([...left, ...this.#reserve]);
    this.#reserve = reusable.slice(needed, needed + this.reserveSize);
    [...spare, ...this.#reserve].forEach((slot) => unwanted.delete(slot));
    for (const slot of unwanted) {
      this.#rescueFocus(slot);
      slot.view.destroy();
    }
    // After a jump, views take their new items where they stand.
    const staying = new Set(left.length === this.#slots.length ? spare : []);
    for (const slot of left.filter((each) => !unwanted.has(each) && !staying.has(each))) {
      this.container.detach(this.container.indexOf(slot.view));
    }

    this.#slots = contexts.map((context, index) => {
      const slot = kept[index] ?? spare.shift();
      if (!slot) {
        return {
          view: this.container.createEmbeddedView(this.template, context, {
            index,
            injector: this.injectorFor?.(context),
          }),
          key: keys[index],
          touched: false,
        };
      }
      slot.key = keys[index];
      Object.assign(slot.view.context, context);
      this.#place(slot, index);
      return slot;
    });
  }

  /** The container destroys the views that it shows; this destroys the rest. */
  destroy(): void {
    this.#reserve.splice(0).forEach(({ view }) => view.destroy());
  }

  /** For each key, the slot that shows it now. Equal keys take their slots in order. */
  #claim(keys: readonly unknown[]): (Slot<Context> | undefined)[] {
    const byKey = new Map<unknown, Slot<Context>[]>();
    for (const slot of this.#slots) {
      byKey.set(slot.key, [...(byKey.get(slot.key) ?? []), slot]);
    }
    return keys.map((key) => byKey.get(key)?.shift());
  }

  #place(slot: Slot<Context>, index: number): void {
    const { container } = this;
    if (container.get(index) === slot.view) {
      return;
    }
    if (this.#focusIn(slot)) {
      for (let view = container.get(index); view && view !== slot.view; view = container.get(index)) {
        container.move(view, container.length - 1);
      }
    } else {
      container.insert(slot.view, index);
    }
  }

  #focusIn(slot: Slot<Context>): Element | null {
    const focused: Element | null = slot.touched
      ? this.container.element.nativeElement.ownerDocument.activeElement
      : null;
    return focused && this.#slotHolding(focused) === slot ? focused : null;
  }

  /** Hands focus to the container. Removing a focused control would send no blur, and lose an edit that waits for one. */
  #rescueFocus(slot: Slot<Context>): void {
    if (this.#focusIn(slot)) {
      this.container.element.nativeElement.parentElement.closest('[tabindex]')?.focus({ preventScroll: true });
    }
  }

  #slotHolding(target: Node): Slot<Context> | undefined {
    return this.#slots.find(
      ({ view }) => !view.destroyed && view.rootNodes.some((node: Node) => node.contains(target)),
    );
  }
}

import { EmbeddedViewRef, TemplateRef, ViewContainerRef } from '@angular/core';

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
  private slots: Slot<Context>[] = [];

  constructor(
    private readonly container: ViewContainerRef,
    private readonly template: TemplateRef<Context>,
  ) {}

  get views(): EmbeddedViewRef<Context>[] {
    return this.slots.map((slot) => slot.view);
  }

  /**
   * A view that a person used may hold state of its item, such as typed text, so it is never reused.
   * This watches for such use within `parent`, until the returned function is called.
   */
  watch(parent: Element): () => void {
    const listeners = new AbortController();
    const markTouched = (event: Event): void => {
      const slot = this.slotHolding(event.target as Node);
      if (slot) {
        slot.touched = true;
      }
    };
    for (const type of ['focusin', 'input', 'click']) {
      parent.addEventListener(type, markTouched, { capture: true, signal: listeners.signal });
    }
    return () => listeners.abort();
  }

  indexOfViewHolding(target: Node | null): number {
    return this.slots.findIndex(({ view }) => view.rootNodes.some((node: Node) => node.contains(target)));
  }

  update(keys: readonly unknown[], contexts: readonly Context[]): void {
    const kept = this.claim(keys);
    const keptSlots = new Set(kept);
    const left = this.slots.filter((slot) => !keptSlots.has(slot));
    const spare = left.filter((slot) => !slot.touched).slice(0, kept.filter((slot) => !slot).length);
    const jumped = left.length === this.slots.length;
    for (const slot of left) {
      if (!spare.includes(slot)) {
        slot.view.destroy();
      } else if (!jumped) {
        this.container.detach(this.container.indexOf(slot.view));
      }
    }

    this.slots = contexts.map((context, index) => {
      const slot = kept[index] ?? spare.shift();
      if (!slot) {
        return {
          view: this.container.createEmbeddedView(this.template, context, index),
          key: keys[index],
          touched: false,
        };
      }
      slot.key = keys[index];
      Object.assign(slot.view.context, context);
      this.place(slot, index);
      return slot;
    });
  }

  /** For each key, the slot that shows it now. Equal keys take their slots in order. */
  private claim(keys: readonly unknown[]): (Slot<Context> | undefined)[] {
    const byKey = new Map<unknown, Slot<Context>[]>();
    for (const slot of this.slots) {
      byKey.set(slot.key, [...(byKey.get(slot.key) ?? []), slot]);
    }
    return keys.map((key) => byKey.get(key)?.shift());
  }

  private place(slot: Slot<Context>, index: number): void {
    const { container } = this;
    if (container.get(index) === slot.view) {
      return;
    }
    const focused = slot.touched && container.element.nativeElement.ownerDocument.activeElement;
    if (focused && this.slotHolding(focused) === slot) {
      for (let view = container.get(index); view && view !== slot.view; view = container.get(index)) {
        container.move(view, container.length - 1);
      }
    } else {
      container.insert(slot.view, index);
    }
  }

  private slotHolding(target: Node): Slot<Context> | undefined {
    return this.slots[this.indexOfViewHolding(target)];
  }
}

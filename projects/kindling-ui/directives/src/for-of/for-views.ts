import { Injector, TemplateRef, ViewContainerRef } from '@angular/core';
import { ItemRange, VIRTUAL_SLOT, ViewRecycler, VirtualList, VirtualSlot, sameItems } from 'kindling-ui/internal';
import { ForSource } from './for-source';
import { IgxForOfContext } from './types';

type Context<T> = IgxForOfContext<T> & { key: unknown };

/** The views of the items that are rendered. */
export class ForViews<T> {
  range: ItemRange = { start: 0, end: 0 };
  keys: readonly unknown[] = [];
  readonly recycler: ViewRecycler<Context<T>>;
  private contexts: readonly Context<T>[] = [];
  private source?: ForSource<T>;

  /** With a `list`, what the views create can inject which record it shows. */
  constructor(outlet: ViewContainerRef, template: TemplateRef<IgxForOfContext<T>>, list: VirtualList | null) {
    const injectorFor = (context: Context<T>): Injector | undefined => {
      const slot: VirtualSlot | null = list && {
        list,
        get index() {
          return context.index;
        },
        get key() {
          return context.key;
        },
      };
      return slot ? Injector.create({ providers: [{ provide: VIRTUAL_SLOT, useValue: slot }] }) : undefined;
    };
    this.recycler = new ViewRecycler(outlet, template as TemplateRef<Context<T>>, injectorFor);
    if (list) {
      // An item in reserve would still count as rendered.
      this.recycler.reserveSize = 0;
    }
  }

  /** Tells whether anything changed. */
  show(source: ForSource<T>, range: ItemRange): boolean {
    const indexes = Array.from({ length: range.end - range.start }, (_, offset) => range.start + offset);
    const sameRecords = sameItems(
      indexes.map((index) => source.recordAt(index)),
      this.contexts.map((context) => context.$implicit),
    );
    if (source === this.source && range.start === this.range.start && sameRecords) {
      return false;
    }
    this.source = source;
    this.range = range;
    this.keys = indexes.map((index) => source.keyAt(index));
    this.contexts = indexes.map((index, offset) => ({ ...source.contextAt(index), key: this.keys[offset] }));
    this.recycler.update(this.keys, this.contexts);
    return true;
  }

  detectChanges(): void {
    this.recycler.views.forEach((view) => view.detectChanges());
  }

  firstElements(): (Element | undefined)[] {
    return this.recycler.views.map((view) => view.rootNodes.find((node) => node instanceof Element));
  }
}

import {
  DestroyRef,
  Directive,
  Input,
  OnChanges,
  TemplateRef,
  ViewContainerRef,
  afterNextRender,
  inject,
} from '@angular/core';
import { ViewRecycler } from './view-recycler';

export interface RecycleContext<T> {
  $implicit: T;
}

/** Repeats a template for keyed items, reusing views. Its inputs are no signals, which would schedule an app-wide check. */
@Directive({ selector: 'ng-template[igxRecycle]' })
export class RecycleDirective<T extends { readonly trackId: unknown }> implements OnChanges {
  @Input({ required: true }) igxRecycle: readonly T[] = [];

  /** In place of its own, so that several lists can share one. It is read once. */
  @Input() igxRecycleTemplate?: TemplateRef<RecycleContext<T>>;

  readonly #container = inject(ViewContainerRef);
  readonly #template = inject<TemplateRef<RecycleContext<T>>>(TemplateRef);
  #created?: ViewRecycler<RecycleContext<T>>;

  constructor() {
    const destroyRef = inject(DestroyRef);
    destroyRef.onDestroy(() => this.#recycler.destroy());
    afterNextRender(() =>
      destroyRef.onDestroy(this.#recycler.watch(this.#container.element.nativeElement.parentElement)),
    );
  }

  static ngTemplateContextGuard<T extends { readonly trackId: unknown }>(
    _directive: RecycleDirective<T>,
    _context: unknown,
  ): _context is RecycleContext<T> {
    return true;
  }

  get #recycler(): ViewRecycler<RecycleContext<T>> {
    return (this.#created ??= new ViewRecycler(this.#container, this.igxRecycleTemplate ?? this.#template));
  }

  ngOnChanges(): void {
    this.#recycler.update(
      this.igxRecycle.map((item) => item.trackId),
      this.igxRecycle.map((item) => ({ $implicit: item })),
    );
  }
}

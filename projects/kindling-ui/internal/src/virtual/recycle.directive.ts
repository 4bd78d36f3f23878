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
export class RecycleDirective<T extends { readonly key: unknown }> implements OnChanges {
  @Input({ required: true }) igxRecycle: readonly T[] = [];

  private readonly container = inject(ViewContainerRef);
  private readonly recycler = new ViewRecycler(this.container, inject<TemplateRef<RecycleContext<T>>>(TemplateRef));

  constructor() {
    const destroyRef = inject(DestroyRef);
    destroyRef.onDestroy(() => this.recycler.destroy());
    afterNextRender(() =>
      destroyRef.onDestroy(this.recycler.watch(this.container.element.nativeElement.parentElement)),
    );
  }

  static ngTemplateContextGuard<T extends { readonly key: unknown }>(
    _directive: RecycleDirective<T>,
    _context: unknown,
  ): _context is RecycleContext<T> {
    return true;
  }

  ngOnChanges(): void {
    this.recycler.update(
      this.igxRecycle.map((item) => item.key),
      this.igxRecycle.map((item) => ({ $implicit: item })),
    );
  }
}

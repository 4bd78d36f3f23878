import { Directive, ViewContainerRef, effect, inject, input, untracked } from '@angular/core';
import { FilterSession, PieceView } from './filter-session';

/** Shows one piece of the filter, and makes it anew for each session. */
@Directive({ selector: 'ng-template[igxFilterPiece]' })
export class FilterPieceDirective {
  readonly igxFilterPiece = input.required<PieceView>();
  readonly session = input.required<FilterSession | null>();

  constructor() {
    const container = inject(ViewContainerRef);

    effect(() => {
      const session = this.session();
      untracked(() => {
        container.clear();
        session?.show(this.igxFilterPiece, container);
      });
    });
  }
}

import { Directive, ViewContainerRef, effect, inject, input, untracked } from '@angular/core';
import { misuse } from 'kindling-ui/internal';
import { FILTER_SESSION, PieceView } from './filter-session';

/** Shows one piece of the filter, and makes it anew for each session. */
@Directive({ selector: 'ng-template[igxFilterPiece]' })
export class FilterPieceDirective {
  readonly igxFilterPiece = input.required<PieceView>();

  constructor() {
    const container = inject(ViewContainerRef);
    const currentSession = inject(FILTER_SESSION, { optional: true });
    if (!currentSession) {
      const fix = 'Put it into an <igx-grid-excel-style-filtering>.';
      throw misuse('igx-excel-style', 'a piece of the filter stands alone.', fix);
    }
    effect(() => {
      const session = currentSession();
      untracked(() => {
        container.clear();
        session?.show(this.igxFilterPiece, container);
      });
    });
  }
}

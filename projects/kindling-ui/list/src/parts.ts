import { Directive, TemplateRef, inject } from '@angular/core';
import type { IgxListItemComponent } from './list-item.component';

@Directive({ selector: '[igxListThumbnail]' })
export class IgxListThumbnailDirective {}

@Directive({ selector: '[igxListAction]' })
export class IgxListActionDirective {}

@Directive({ selector: '[igxListLine]' })
export class IgxListLineDirective {}

@Directive({ selector: '[igxListLineTitle]', host: { class: 'igx-list__title' } })
export class IgxListLineTitleDirective {}

@Directive({ selector: '[igxListLineSubTitle]', host: { class: 'igx-list__subtitle' } })
export class IgxListLineSubTitleDirective {}

@Directive({ selector: 'ng-template[igxEmptyList]' })
export class IgxEmptyListTemplateDirective {
  readonly template = inject<TemplateRef<unknown>>(TemplateRef);
}

@Directive({ selector: 'ng-template[igxDataLoading]' })
export class IgxDataLoadingTemplateDirective {
  readonly template = inject<TemplateRef<unknown>>(TemplateRef);
}

/** What a swipe to the left uncovers. */
@Directive({ selector: 'ng-template[igxListItemLeftPanning]' })
export class IgxListItemLeftPanningTemplateDirective {
  readonly template = inject<TemplateRef<{ $implicit: IgxListItemComponent }>>(TemplateRef);
}

/** What a swipe to the right uncovers. */
@Directive({ selector: 'ng-template[igxListItemRightPanning]' })
export class IgxListItemRightPanningTemplateDirective {
  readonly template = inject<TemplateRef<{ $implicit: IgxListItemComponent }>>(TemplateRef);
}

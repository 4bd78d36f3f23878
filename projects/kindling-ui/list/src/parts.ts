import { Directive, TemplateRef, inject } from '@angular/core';
import type { IgxListItemComponent } from './list-item.component';

/** Marks the picture at the start of a list item. */
@Directive({ selector: '[igxListThumbnail]' })
export class IgxListThumbnailDirective {}

/** Marks a button at the end of a list item. */
@Directive({ selector: '[igxListAction]' })
export class IgxListActionDirective {}

/** Marks a plain line of text in a list item. */
@Directive({ selector: '[igxListLine]' })
export class IgxListLineDirective {}

/** Marks the main line of a list item. */
@Directive({ selector: '[igxListLineTitle]', host: { class: 'igx-list__title' } })
export class IgxListLineTitleDirective {}

/** Marks the lesser line of a list item. */
@Directive({ selector: '[igxListLineSubTitle]', host: { class: 'igx-list__subtitle' } })
export class IgxListLineSubTitleDirective {}

/** What a list shows while it has no items. */
@Directive({ selector: 'ng-template[igxEmptyList]' })
export class IgxEmptyListTemplateDirective {
  /** The template that the directive stands on. */
  readonly template = inject<TemplateRef<unknown>>(TemplateRef);
}

/** What a list shows while `isLoading` is set. */
@Directive({ selector: 'ng-template[igxDataLoading]' })
export class IgxDataLoadingTemplateDirective {
  /** The template that the directive stands on. */
  readonly template = inject<TemplateRef<unknown>>(TemplateRef);
}

/** What a swipe to the left uncovers. */
@Directive({ selector: 'ng-template[igxListItemLeftPanning]' })
export class IgxListItemLeftPanningTemplateDirective {
  /** The template that the directive stands on. */
  readonly template = inject<TemplateRef<{ $implicit: IgxListItemComponent }>>(TemplateRef);
}

/** What a swipe to the right uncovers. */
@Directive({ selector: 'ng-template[igxListItemRightPanning]' })
export class IgxListItemRightPanningTemplateDirective {
  /** The template that the directive stands on. */
  readonly template = inject<TemplateRef<{ $implicit: IgxListItemComponent }>>(TemplateRef);
}

import { NgModule } from '@angular/core';
import { IgxCardComponent } from './card.component';
import {
  IgxCardActionsComponent,
  IgxCardContentDirective,
  IgxCardFooterDirective,
  IgxCardHeaderComponent,
  IgxCardHeaderSubtitleDirective,
  IgxCardHeaderTitleDirective,
  IgxCardMediaDirective,
  IgxCardThumbnailDirective,
} from './parts';

/** All that a template needs for the card, for a component's `imports`. */
export const IGX_CARD_DIRECTIVES = [
  IgxCardActionsComponent,
  IgxCardComponent,
  IgxCardContentDirective,
  IgxCardFooterDirective,
  IgxCardHeaderComponent,
  IgxCardHeaderSubtitleDirective,
  IgxCardHeaderTitleDirective,
  IgxCardMediaDirective,
  IgxCardThumbnailDirective,
] as const;

/** The card declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_CARD_DIRECTIVES], exports: [...IGX_CARD_DIRECTIVES] })
export class IgxCardModule {}

import { NgModule } from '@angular/core';
import { IgxSliderComponent } from './slider.component';
import { IgxThumbFromTemplateDirective, IgxThumbToTemplateDirective, IgxTickLabelTemplateDirective } from './templates';

/** All that a template needs for the slider, for a component's `imports`. */
export const IGX_SLIDER_DIRECTIVES = [
  IgxSliderComponent,
  IgxThumbFromTemplateDirective,
  IgxThumbToTemplateDirective,
  IgxTickLabelTemplateDirective,
] as const;

/** The slider declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_SLIDER_DIRECTIVES], exports: [...IGX_SLIDER_DIRECTIVES] })
export class IgxSliderModule {}

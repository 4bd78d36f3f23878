import { NgModule } from '@angular/core';
import { IgxAutocompleteFilterPipe } from './autocomplete-filter.pipe';
import { IgxAutocompleteDirective } from './autocomplete.directive';

/** All that a template needs for the autocomplete, for a component's `imports`. */
export const IGX_AUTOCOMPLETE_DIRECTIVES = [IgxAutocompleteFilterPipe, IgxAutocompleteDirective] as const;

/** The autocomplete declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_AUTOCOMPLETE_DIRECTIVES], exports: [...IGX_AUTOCOMPLETE_DIRECTIVES] })
export class IgxAutocompleteModule {}

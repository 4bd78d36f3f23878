import { Directive } from '@angular/core';

/** Stays above the items while they scroll. */
@Directive({ selector: '[igxSelectHeader]' })
export class IgxSelectHeaderDirective {}

/** Stays below the items while they scroll. */
@Directive({ selector: '[igxSelectFooter]' })
export class IgxSelectFooterDirective {}

/** The arrow that opens the list. */
@Directive({ selector: '[igxSelectToggleIcon]' })
export class IgxSelectToggleIconDirective {}

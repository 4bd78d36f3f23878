import { Directive } from '@angular/core';

/** An item of the list. */
@Directive({ selector: '[igxComboItem]' })
export class IgxComboItemDirective {}

/** A group's title. */
@Directive({ selector: '[igxComboHeaderItem]' })
export class IgxComboHeaderItemDirective {}

/** Stands above the list. */
@Directive({ selector: '[igxComboHeader]' })
export class IgxComboHeaderDirective {}

/** Stands below the list. */
@Directive({ selector: '[igxComboFooter]' })
export class IgxComboFooterDirective {}

/** Stands in for a list without items. */
@Directive({ selector: '[igxComboEmpty]' })
export class IgxComboEmptyDirective {}

/** The row that adds a custom value. */
@Directive({ selector: '[igxComboAddItem]' })
export class IgxComboAddItemDirective {}

/** The arrow that opens the list. */
@Directive({ selector: '[igxComboToggleIcon]' })
export class IgxComboToggleIconDirective {}

/** The picture on the button that clears the selection. */
@Directive({ selector: '[igxComboClearIcon]' })
export class IgxComboClearIconDirective {}

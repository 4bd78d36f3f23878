import { Directive, Input, booleanAttribute, numberAttribute } from '@angular/core';
import { reactive } from 'kindling-ui/internal';

/** Lays the element's children out with flexbox. */
@Directive({
  selector: '[igxLayout]',
  host: {
    '[style.display]': '"flex"',
    '[style.flex-direction]': 'reverse ? dir + "-reverse" : dir',
    '[style.flex-wrap]': 'wrap',
    '[style.justify-content]': 'justify',
    '[style.align-items]': 'itemAlign',
  },
})
export class IgxLayoutDirective {
  /** `row` or `column`. */
  @Input('igxLayoutDir') dir = 'row';
  /** Starts the children at the far end. */
  @Input({ alias: 'igxLayoutReverse', transform: booleanAttribute }) reverse = false;
  /** A value of `flex-wrap`. */
  @Input('igxLayoutWrap') wrap = 'nowrap';
  /** A value of `justify-content`. */
  @Input('igxLayoutJustify') justify = 'flex-start';
  /** A value of `align-items`. */
  @Input('igxLayoutItemAlign') itemAlign = 'stretch';

  constructor() {
    reactive(this);
  }
}

/** Says how a child of an `igxLayout` shares the room with its siblings. */
@Directive({
  selector: '[igxFlex]',
  host: { '[style.flex]': 'flex || grow + " " + shrink + " " + basis', '[style.order]': 'order' },
})
export class IgxFlexDirective {
  /** A value of `flex`. It wins over `grow`, `shrink` and `basis`. */
  @Input('igxFlex') flex: string | number = '';
  /** Its share of the spare room. */
  @Input({ alias: 'igxFlexGrow', transform: numberAttribute }) grow = 1;
  /** Its share of the missing room. */
  @Input({ alias: 'igxFlexShrink', transform: numberAttribute }) shrink = 1;
  /** Its size before the room is shared. */
  @Input('igxFlexBasis') basis = 'auto';
  /** Its place among its siblings. The tab order does not follow it. */
  @Input({ alias: 'igxFlexOrder', transform: numberAttribute }) order = 0;

  constructor() {
    reactive(this);
  }
}

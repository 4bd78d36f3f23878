import { DestroyRef, Directive, Input, inject } from '@angular/core';
import { injectId, reactive } from 'kindling-ui/internal';
import { Field } from 'kindling-ui/internal/forms';

/** The label of an input group, which names its input for screen readers. */
@Directive({
  selector: '[igxLabel]',
  host: { class: 'igx-input-group__label', '[attr.id]': 'id', '[attr.for]': 'field?.control()?.id ?? for' },
})
export class IgxLabelDirective {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-label');
  /** Needed only outside an input group. */
  @Input() for: string | null | undefined;

  protected readonly field = inject(Field, { optional: true });

  constructor() {
    reactive(this);
    this.field?.label.set(this);
    inject(DestroyRef).onDestroy(() => this.field?.label.update((label) => (label === this ? undefined : label)));
  }
}

/** Help or an error below the input, which screen readers read with it. */
@Directive({
  selector: 'igx-hint, [igxHint]',
  host: {
    class: 'igx-input-group__hint',
    '[class.igx-input-group__hint--end]': 'position === "end"',
    '[attr.id]': 'id',
  },
})
export class IgxHintDirective {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-hint');
  /** The end of the field under which the hint stands. */
  @Input() position: 'start' | 'end' = 'start';

  constructor() {
    reactive(this);
    const hints = inject(Field, { optional: true })?.hints;
    hints?.update((all) => [...all, this]);
    inject(DestroyRef).onDestroy(() => hints?.update((all) => all.filter((hint) => hint !== this)));
  }
}

/** Content that stands before the text of an input, a chip or an item. */
@Directive({ selector: 'igx-prefix, [igxPrefix]' })
export class IgxPrefixDirective {}

/** Content that stands after the text of an input, a chip or an item. */
@Directive({ selector: 'igx-suffix, [igxSuffix]' })
export class IgxSuffixDirective {}

import { DestroyRef, Directive, Input, inject } from '@angular/core';
import { injectId, reactive } from 'kindling-ui/internal';
import { Field } from 'kindling-ui/internal/forms';

@Directive({
  selector: '[igxLabel]',
  host: { class: 'igx-input-group__label', '[attr.id]': 'id', '[attr.for]': 'field?.control()?.id ?? for' },
})
export class IgxLabelDirective {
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
  @Input() id: string = injectId('igx-hint');
  @Input() position: 'start' | 'end' = 'start';

  constructor() {
    reactive(this);
    const hints = inject(Field, { optional: true })?.hints;
    hints?.update((all) => [...all, this]);
    inject(DestroyRef).onDestroy(() => hints?.update((all) => all.filter((hint) => hint !== this)));
  }
}

@Directive({ selector: 'igx-prefix, [igxPrefix]' })
export class IgxPrefixDirective {}

@Directive({ selector: 'igx-suffix, [igxSuffix]' })
export class IgxSuffixDirective {}

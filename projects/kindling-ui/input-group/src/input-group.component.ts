import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  InjectionToken,
  Input,
} from '@angular/core';
import { injectChoice, reactive } from 'kindling-ui/internal';
import { FIELD_PROVIDER, Field } from 'kindling-ui/internal/forms';
import { IgxInputState } from './input.directive';

const TYPES = ['box', 'line', 'border', 'search'] as const;
/** The looks of an input group. */
export type IgxInputGroupType = (typeof TYPES)[number];

/** The type of input groups that do not set one. */
export const IGX_INPUT_GROUP_TYPE = new InjectionToken<IgxInputGroupType>('IGX_INPUT_GROUP_TYPE');

/** Frames an input with its label, prefix, suffix and hints. */
@Component({
  selector: 'igx-input-group',
  template: `
    <!-- The input itself takes the keyboard; this only makes its frame a target for the pointer. -->
    <!-- eslint-disable-next-line @angular-eslint/template/click-events-have-key-events, @angular-eslint/template/interactive-supports-focus -->
    <div class="igx-input-group__bundle" (click)="focusControl($event)">
      <ng-content select="[igxLabel]" />
      <div class="igx-input-group__start"><ng-content select="igx-prefix, [igxPrefix]" /></div>
      <div class="igx-input-group__main"><ng-content /></div>
      <div class="igx-input-group__end"><ng-content select="igx-suffix, [igxSuffix]" /></div>
    </div>
    <div class="igx-input-group__hints" aria-live="polite"><ng-content select="igx-hint, [igxHint], igx-error" /></div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [FIELD_PROVIDER],
  host: {
    class: 'igx-input-group',
    '[attr.data-design-system]': 'theme',
    '[class]': '"igx-input-group--" + validType()',
    '[class.igx-input-group--required]': 'field.control()?.required',
    '[class.igx-input-group--invalid]': 'field.control()?.invalid',
    '[class.igx-input-group--valid]': 'field.control()?.valid === validState',
  },
})
export class IgxInputGroupComponent {
  /** The look of the field. Without it, `IGX_INPUT_GROUP_TYPE` decides, and else it is `box`. */
  @Input() type: IgxInputGroupType | null | undefined;
  /** Stops a click on a prefix or suffix from focusing the input. */
  @Input({ transform: booleanAttribute }) suppressInputAutofocus = false;

  /** Another design system than that of the page. The stylesheet must have them all: `all.css`. */
  @Input() theme: 'material' | 'fluent' | 'bootstrap' | 'indigo' | null | undefined;

  /** Its element. */
  readonly element = inject<ElementRef<HTMLElement>>(ElementRef);

  protected readonly field = inject(Field);
  protected readonly validState = IgxInputState.VALID;
  private readonly defaultType = inject(IGX_INPUT_GROUP_TYPE, { optional: true });
  protected readonly validType = injectChoice('igx-input-group', 'type', TYPES, () => this.type ?? this.defaultType);

  constructor() {
    reactive(this);
  }

  protected focusControl(event: Event): void {
    const control = (event.target as Element).closest('input, textarea, select, button, a, [tabindex], [popover]');
    if (!this.suppressInputAutofocus && !(event.currentTarget as Element).contains(control)) {
      this.field.control()?.focus();
    }
  }
}

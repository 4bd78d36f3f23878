import { ChangeDetectionStrategy, Component, DestroyRef, Input, LOCALE_ID, computed, inject } from '@angular/core';
import { injectId, reactive, resolveStrings } from 'kindling-ui/internal';
import { VALIDATION_STRINGS, errorTexts } from 'kindling-ui/internal/error-texts';
import { Field } from 'kindling-ui/internal/forms';

/** Says what is wrong with the control of its input group, while that shows an error. Its content replaces the message. */
@Component({
  selector: 'igx-error',
  template: `
    @if (isShown()) {
      <ng-content>{{ message() }}</ng-content>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-input-group__error', '[attr.id]': 'id', '[hidden]': '!isShown()' },
})
export class IgxErrorComponent {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-error');

  readonly #field = inject(Field, { optional: true });
  readonly #locale = inject(LOCALE_ID);
  readonly #strings = resolveStrings<typeof VALIDATION_STRINGS>(VALIDATION_STRINGS, () => null);

  /** A picker or a mask knows best what is wrong with its text, and says so itself. */
  protected readonly isShown = computed(
    () => !!this.#field?.control()?.invalid && !this.#field.ownErrors().some((own) => own.text() && !own.isHidden()),
  );

  protected readonly message = computed(() => {
    const [field, strings] = [this.#field, this.#strings()];
    const writeLimit = (limit: unknown): unknown =>
      typeof limit === 'number' ? limit.toLocaleString(this.#locale, { maximumFractionDigits: 20 }) : limit;
    const texts = [
      ...(field?.ownErrors() ?? []).map((own) => own.text()),
      ...errorTexts(field?.errors(), strings, writeLimit),
      field?.nativeMessage(),
    ];
    return texts.find(Boolean) ?? strings.igx_grid_validation_error;
  });

  constructor() {
    reactive(this, ['id']);
    const hints = this.#field?.hints;
    const shownId = (): string => (this.isShown() ? this.id : '');
    const described = {
      get id() {
        return shownId();
      },
    };
    hints?.update((all) => [described, ...all]);
    inject(DestroyRef).onDestroy(() => hints?.update((all) => all.filter((each) => each !== described)));
  }
}

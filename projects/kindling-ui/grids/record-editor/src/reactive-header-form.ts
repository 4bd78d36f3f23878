import { DestroyRef, ElementRef, effect, inject, signal, untracked } from '@angular/core';
import type { AbstractControl, FormGroup } from '@angular/forms';
import { markRejected } from 'kindling-ui/grids/error-messages';
import { Untyped, isEqual } from 'kindling-ui/internal';
import { FieldErrors, HeaderForm } from './header-form';
import { HeaderRecord } from './header-record';

function errorsUnder(control: AbstractControl, field: string): FieldErrors[] {
  const members = Object.entries<AbstractControl>((control as FormGroup).controls ?? {});
  return [
    ...(control.errors ? [{ field, errors: control.errors }] : []),
    ...members.flatMap(([name, member]) => errorsUnder(member, field ? `${field}.${name}` : name)),
  ];
}

/** Keeps an app's `FormGroup` and a header the same. */
export class ReactiveHeaderForm implements HeaderForm {
  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef, { optional: true })?.nativeElement;
  readonly #revision = signal(0);
  /** Those that were disabled here, and not by the app. */
  #locked: AbstractControl[] = [];
  #isFilling = false;

  constructor(
    private readonly group: FormGroup,
    private readonly record: HeaderRecord<Untyped>,
    isReadonly: () => boolean,
  ) {
    const subscription = group.events.subscribe(() => untracked(() => this.#revision.update((count) => count + 1)));
    subscription.add(
      group.valueChanges.subscribe(
        () => this.#isFilling || record.value.update((values) => ({ ...values, ...group.getRawValue() })),
      ),
    );
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
    record.refilled.add(() => this.#fill());
    effect(() => {
      record.value();
      const isLocked = isReadonly();
      untracked(() => {
        this.#fill();
        this.#quietly(() => this.#lock(isLocked));
      });
    });
  }

  errors(): FieldErrors[] {
    return errorsUnder(this.group, '');
  }

  isValidating(): boolean {
    this.#revision();
    return this.group.pending;
  }

  touch(): void {
    this.group.markAllAsTouched();
  }

  reset(): void {
    this.#quietly(() => this.group.reset(this.record.value()));
  }

  reject(field: string, message: string): () => void {
    const control = this.group.get(field);
    const unmark = control && this.#quietly(() => markRejected(control, message));
    return () => this.#quietly(() => unmark?.());
  }

  elementOf(field: string): HTMLElement | undefined {
    const name = field.split('.').at(-1);
    const bound = [...(this.#element?.querySelectorAll<HTMLElement>('[formControlName]') ?? [])];
    return bound.find((element) => element.getAttribute('formControlName') === name);
  }

  #fill(): void {
    const values = this.record.value();
    for (const [name, control] of Object.entries(this.group.controls)) {
      if (name in values && !isEqual(control.getRawValue(), values[name])) {
        this.#quietly(() => control.patchValue(values[name]));
      }
    }
  }

  #lock(isLocked: boolean): void {
    if (isLocked) {
      const enabled = Object.values(this.group.controls).filter((control) => control.enabled);
      enabled.forEach((control) => control.disable());
      this.#locked.push(...enabled);
    } else {
      this.#locked.splice(0).forEach((control) => control.enable());
    }
  }

  /** For what makes the group emit its value, though nobody has changed it. */
  #quietly<Result>(work: () => Result): Result {
    this.#isFilling = true;
    try {
      return work();
    } finally {
      this.#isFilling = false;
    }
  }
}

import { DestroyRef, afterRenderEffect, inject, untracked } from '@angular/core';
import { IgxInputDirective } from 'kindling-ui/input-group';
import { injectId } from 'kindling-ui/internal';
import { Field } from 'kindling-ui/internal/forms';

function describeBy(input: HTMLInputElement, id: string, isDescribed: boolean): void {
  const others = (input.getAttribute('aria-describedby') ?? '').split(' ').filter((each) => each && each !== id);
  const ids = (isDescribed ? [...others, id] : others).join(' ');
  if (ids) {
    input.setAttribute('aria-describedby', ids);
  } else {
    input.removeAttribute('aria-describedby');
  }
}

/**
 * Marks an input as invalid while there is a message, and shows that message: among the hints of its input group,
 * or else right after it. Call it in an injection context.
 */
export function showErrorNote(input: HTMLInputElement, message: () => string, isHidden: () => boolean): void {
  const id = injectId('igx-date-error');
  const field = inject(Field, { optional: true });
  const igxInput = inject(IgxInputDirective, { self: true, optional: true });
  let note: HTMLElement | undefined;
  let wasInvalid = false;

  const createNote = (): HTMLElement => {
    const element = Object.assign(input.ownerDocument.createElement('span'), { id });
    const hints = input.closest('.igx-input-group')?.querySelector(':scope > .igx-input-group__hints');
    element.className = hints ? 'igx-date-error igx-input-group__hint' : 'igx-date-error';
    // The hints are a live region already.
    if (hints) {
      hints.prepend(element);
    } else {
      element.role = 'alert';
      input.after(element);
    }
    return element;
  };

  afterRenderEffect(() => {
    const isInvalid = message() !== '';
    const text = isHidden() ? '' : message();
    // igxInput writes the description anew when the hints change.
    field?.hintIds();
    if (text) {
      (note ??= createNote()).textContent = text;
      describeBy(input, id, true);
    } else if (note) {
      note.remove();
      note = undefined;
      describeBy(input, id, false);
    }
    if (isInvalid !== wasInvalid) {
      wasInvalid = isInvalid;
      if (igxInput) {
        untracked(() => igxInput.checkNatively());
      } else {
        input.ariaInvalid = isInvalid ? 'true' : null;
      }
    }
  });
  inject(DestroyRef).onDestroy(() => note?.remove());
}

import { Directive, DoCheck } from '@angular/core';
import { ControlState } from 'kindling-ui/internal/forms';

/** Marks a calendar whose form control has an error. */
@Directive({ host: { '[attr.aria-invalid]': 'state.showsError() || null' } })
export class FormErrorsDirective implements DoCheck {
  protected readonly state = new ControlState();

  ngDoCheck(): void {
    this.state.check();
  }
}

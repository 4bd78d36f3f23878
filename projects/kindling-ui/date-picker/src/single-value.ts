import { signal, untracked } from '@angular/core';
import { IgxDateTimeEditorDirective } from 'kindling-ui/date-time-editor';

/** The value of a picker with one input. It is known before that input exists, and reaches it at once afterwards. */
export class SingleValue {
  readonly current = signal<unknown>(null, { equal: () => false });

  constructor(private readonly editor: () => IgxDateTimeEditorDirective | undefined) {}

  assign(value: unknown): void {
    this.current.set(value);
    const editor = untracked(this.editor);
    if (editor) {
      editor.value = value;
    }
  }

  /** A form's write, which unlike an assignment also drops half-typed text. */
  write(value: unknown): void {
    this.current.set(value);
    untracked(this.editor)?.writeValue(value);
  }
}

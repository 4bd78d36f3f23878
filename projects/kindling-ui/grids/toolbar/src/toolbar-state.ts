import { Injectable, signal } from '@angular/core';

/** What a toolbar's parts share. */
@Injectable()
export class ToolbarState {
  /** An export's progress in percent, or null while none runs. */
  readonly progress = signal<number | null>(null);
}

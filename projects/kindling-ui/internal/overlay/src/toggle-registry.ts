import { Injectable } from '@angular/core';
import { OverlaySettings } from 'kindling-ui/core';

/** Anything that `igxToggleAction` can open. */
export interface Toggleable {
  readonly id?: string;
  readonly collapsed?: boolean;
  /** The `aria-haspopup` of whatever opens it. */
  readonly popupRole?: string;
  toggle(settings?: OverlaySettings): void;
}

@Injectable({ providedIn: 'root' })
export class ToggleRegistry {
  readonly toggles = new Set<Toggleable>();

  find(id: string): Toggleable | undefined {
    return [...this.toggles].find((toggle) => toggle.id === id);
  }
}

import { Injectable } from '@angular/core';
import { VerticalAlignment } from 'kindling-ui/core';
import { observeSizes } from 'kindling-ui/internal/sizes';
import { Popup } from './popup';

/** Pixels between two messages. */
const GAP = 8;

interface Message {
  readonly popup: Popup;
  readonly element: HTMLElement;
  readonly edge: VerticalAlignment;
  /** How far it has moved away from its edge. */
  distance: number;
}

/** Keeps the open toasts and snackbars apart: each stands beyond the earlier ones at its edge of the window. */
@Injectable({ providedIn: 'root' })
export class MessageStack {
  private readonly messages = new Set<Message>();

  /** The message leaves the stack when its pop-up closes. */
  add(popup: Popup, element: HTMLElement, edge: VerticalAlignment): void {
    const message = { popup, element, edge, distance: 0 };
    const stopObserving = observeSizes([element], () => this.arrange());
    this.messages.add(message);
    this.arrange();
    popup.onEnd(() => {
      stopObserving();
      this.messages.delete(message);
      this.arrange();
    });
  }

  private arrange(): void {
    const placed: { edge: VerticalAlignment; left: number; right: number; end: number }[] = [];
    for (const message of this.messages) {
      const { popup, element, edge } = message;
      const { left, right } = element.getBoundingClientRect();
      const inTheWay = placed.filter((other) => other.edge === edge && other.left < right && left < other.right);
      const distance = Math.max(0, ...inTheWay.map(({ end }) => end + GAP));
      popup.moveBy(0, (distance - message.distance) * (edge === VerticalAlignment.Bottom ? -1 : 1));
      message.distance = distance;
      placed.push({ edge, left, right, end: distance + element.offsetHeight });
    }
  }
}

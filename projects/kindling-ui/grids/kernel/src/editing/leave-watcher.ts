import { DestroyRef } from '@angular/core';
import { Needs } from '../host/needs';
import { TakeBackNeeds, saveRevocably } from './take-back';

type LeaveNeeds<T> = TakeBackNeeds<T> & Needs<T, 'viewport' | 'editor'>;

/** The edit that was last saved by leaving it. */
interface LastSave {
  readonly takeBack: (event?: Event) => void;
  readonly waiting: AbortController;
  /** The first click since then. */
  click?: Event;
}

/** Sorting, filtering, changing the columns or dismissing a message does not say that a new row is complete. */
const VIEW_CONTROLS = 'igx-grid-header, igx-grid-alert, .igx-grid__view-control';

/** What libraries make their pop-ups of. Many put them at the end of the body, far from the control. */
const POPUPS =
  'body > *, dialog, [popover], [role=dialog], [role=listbox], [role=menu], .cdk-overlay-pane, .cdk-overlay-backdrop';

function isShown(element: Element): boolean {
  return element.getClientRects().length > 0;
}

/** Saves the open edit when a press or focus goes anywhere else. */
export class LeaveWatcher<T> {
  #listeners?: AbortController;
  /** Those that were there before the edit, and so are not the editor's. */
  #otherPopups = new Set<EventTarget>();
  /** A press moves focus too, and the app should be asked only once. */
  #isPressed = false;
  #lastSave?: LastSave;

  constructor(private readonly needs: LeaveNeeds<T>) {
    const { host, editor } = needs;
    editor.started.add(() => {
      this.#forgetSave();
      if (needs.settings.saveOnLeave) {
        this.#start();
      }
    });
    editor.ended.add(() => this.#stop());
    host.injector.get(DestroyRef).onDestroy(() => {
      this.#stop();
      this.#forgetSave();
    });
  }

  /** For `endEdit`. Only a button's click tells whether the press on it meant Save or Cancel. */
  settle(commit: boolean, event?: Event): void {
    const save = this.#lastSave;
    // An event has a phase only while it is being dispatched.
    if (save?.click?.eventPhase) {
      this.#forgetSave();
      if (!commit && !this.needs.editor.draft()) {
        save.takeBack(event);
      }
    }
  }

  #start(): void {
    const page = this.needs.host.element.ownerDocument;
    this.#listeners = new AbortController();
    this.#isPressed = false;
    // An app's own root may be an inline element without a box, so children of the body count even then.
    const isOpen = (element: Element): boolean => isShown(element) || element.contains(this.needs.host.element);
    this.#otherPopups = new Set([...page.querySelectorAll(POPUPS)].filter(isOpen));
    // In the capturing phase, so that the edit is saved before any handler of the app runs.
    const options = { capture: true, signal: this.#listeners.signal };
    // A finger may be starting to scroll the page, and then it never comes up.
    page.addEventListener('pointerdown', (event) => event.pointerType === 'touch' || this.#onPress(event), options);
    page.addEventListener('pointerup', (event) => event.pointerType === 'touch' && this.#onPress(event), options);
    page.addEventListener('focusin', (event) => this.#isPressed || this.#leaveUnlessInside(event), options);
    for (const type of ['click', 'pointercancel', 'keydown']) {
      page.addEventListener(type, () => (this.#isPressed = false), options);
    }
  }

  #stop(): void {
    this.#listeners?.abort();
    this.#otherPopups.clear();
  }

  #onPress(event: Event): void {
    this.#isPressed = true;
    this.#leaveUnlessInside(event);
  }

  #leaveUnlessInside(event: Event): void {
    const { settings, host, viewport, editor } = this.needs;
    const draft = editor.draft();
    const belongsToEdit = (target: EventTarget): boolean =>
      target instanceof Element &&
      ((target.matches(POPUPS) && !this.#otherPopups.has(target)) ||
        (!!draft?.addition && target.matches(VIEW_CONTROLS)));
    const isInside = event.composedPath().some(belongsToEdit) || viewport.view?.handlesLeaving(event);
    if (draft && settings.saveOnLeave && !isInside) {
      this.#awaitClick(saveRevocably(this.needs, draft, () => host.runInZone(() => editor.leave(event))));
    }
  }

  #awaitClick(takeBack: (event?: Event) => void): void {
    this.#forgetSave();
    const save: LastSave = (this.#lastSave = { takeBack, waiting: new AbortController() });
    const options = { capture: true, once: true, signal: save.waiting.signal };
    this.needs.host.element.ownerDocument.addEventListener('click', (click) => (save.click = click), options);
  }

  #forgetSave(): void {
    this.#lastSave?.waiting.abort();
    this.#lastSave = undefined;
  }
}

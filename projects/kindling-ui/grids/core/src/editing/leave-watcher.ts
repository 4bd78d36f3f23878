import { DestroyRef } from '@angular/core';
import { GridHost } from '../host/grid-host';
import { Settings } from '../host/needs';
import { GridViewport } from '../viewport/grid-viewport';
import { GridEditor } from './grid-editor';

interface LeaveNeeds<T> {
  readonly settings: Settings<T, 'saveOnLeave'>;
  readonly host: Pick<GridHost, 'element' | 'injector' | 'runInZone'>;
  readonly viewport: Pick<GridViewport<T>, 'view'>;
  readonly editor: Pick<GridEditor<T>, 'started' | 'ended' | 'leave'>;
  readonly features: { actsAsSheet(): boolean };
}

/** What libraries make their pop-ups of. Many put them at the end of the body, far from the control. */
const POPUPS =
  'body > *, dialog, [popover], [role=dialog], [role=listbox], [role=menu], .cdk-overlay-pane, .cdk-overlay-backdrop';

function isShown(element: Element): boolean {
  return element.getClientRects().length > 0;
}

/** With `saveOnLeave`, saves the open edit when a press or focus goes anywhere else. */
export class LeaveWatcher<T> {
  #listeners?: AbortController;
  /** Those that were there before the edit, and so are not the editor's. */
  #otherPopups = new Set<EventTarget>();
  /** A press moves focus too, and the app should be asked only once. */
  #isPressed = false;

  constructor(private readonly needs: LeaveNeeds<T>) {
    const { host, editor } = needs;
    editor.started.add(() => this.#isEnabled && this.#start());
    editor.ended.add(() => this.#stop());
    host.injector.get(DestroyRef).onDestroy(() => this.#stop());
  }

  get #isEnabled(): boolean {
    return this.needs.settings.saveOnLeave || this.needs.features.actsAsSheet();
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
    page.addEventListener('pointerdown', (event) => this.#onPress(event), options);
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
    const { host, viewport, editor } = this.needs;
    const isInOwnPopup = event
      .composedPath()
      .some((target) => target instanceof Element && target.matches(POPUPS) && !this.#otherPopups.has(target));
    if (this.#isEnabled && !isInOwnPopup && !viewport.view?.handlesLeaving(event)) {
      host.runInZone(() => editor.leave(event));
    }
  }
}

import { DestroyRef, Directive, EventEmitter, Output, inject, signal, untracked } from '@angular/core';
import { OverlaySettings, ToggleViewCancelableEventArgs, ToggleViewEventArgs } from 'kindling-ui/core';
import { ToggleRegistry, Toggleable } from './toggle-registry';

/** What opens and closes, with an event before each that can cancel it and one after. */
@Directive()
export abstract class Disclosure implements Toggleable {
  abstract id: string;

  /** It is about to open. A handler can cancel that. */
  @Output() readonly opening = new EventEmitter<ToggleViewCancelableEventArgs>();
  /** Follows an `opening` that was not cancelled. */
  @Output() readonly opened = new EventEmitter<ToggleViewEventArgs>();
  /** It is about to close. A handler can cancel that. */
  @Output() readonly closing = new EventEmitter<ToggleViewCancelableEventArgs>();
  /** Follows a `closing` that was not cancelled. */
  @Output() readonly closed = new EventEmitter<ToggleViewEventArgs>();

  protected readonly isShown = signal(false);
  private readonly destroyRef = inject(DestroyRef);
  #changing = false;
  #isTakingBoundValue = false;

  constructor() {
    const { toggles } = inject(ToggleRegistry);
    toggles.add(this);
    this.destroyRef.onDestroy(() => toggles.delete(this));
  }

  /** True while it is closed. */
  get collapsed(): boolean {
    return !this.isShown();
  }

  /** Opens it, unless a handler of `opening` cancels. */
  open(settings?: OverlaySettings): void {
    this.change(true, () => this.present(settings ?? {}));
  }

  /** Closes it, unless a handler of `closing` cancels. */
  close(event?: Event): void {
    this.change(false, () => this.withdraw(), event);
  }

  /** Closes it if it is open, and else opens it. */
  toggle(settings?: OverlaySettings): void {
    if (untracked(this.isShown)) {
      this.close();
    } else {
      this.open(settings);
    }
  }

  protected abstract present(settings: OverlaySettings): void;
  protected abstract withdraw(): void;

  /** For a two-way binding: tells the app of a change that it did not make. */
  protected announceChange(_shown: boolean): void {
    // Most have no such binding.
  }

  /** For a two-way binding: takes the app's value. */
  protected takeBoundValue(shown: boolean): void {
    this.#isTakingBoundValue = true;
    if (shown !== untracked(this.isShown)) {
      this.toggle();
    }
    this.#isTakingBoundValue = false;
  }

  /** Closes without asking, for when staying open is impossible. */
  protected forceClose(): void {
    if (untracked(this.isShown) && !this.destroyRef.destroyed) {
      this.isShown.set(false);
      this.withdraw();
      this.announceChange(false);
      this.closed.emit({ owner: this, id: this.id });
    }
  }

  private change(shown: boolean, apply: () => void, event?: Event): void {
    untracked(() => {
      if (this.isShown() === shown || this.#changing || this.destroyRef.destroyed) {
        return;
      }
      const args: ToggleViewCancelableEventArgs = { owner: this, id: this.id, event, cancel: false };
      this.#changing = true;
      (shown ? this.opening : this.closing).emit(args);
      this.#changing = false;
      if (!args.cancel) {
        this.isShown.set(shown);
        apply();
        if (!this.#isTakingBoundValue) {
          this.announceChange(shown);
        }
        (shown ? this.opened : this.closed).emit({ owner: this, id: this.id, event });
      }
    });
  }
}

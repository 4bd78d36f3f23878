import {
  ApplicationRef,
  ElementRef,
  ErrorHandler,
  Injector,
  NgZone,
  Signal,
  afterNextRender,
  effect,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { IGridResourceStrings } from 'kindling-ui/core';
import { GRID_STRINGS, Untyped, getOrCreate, injectReporter, resolveStrings } from 'kindling-ui/internal';
import { GridHooks } from './hooks';

export type GridStrings = typeof GRID_STRINGS;

/** The string for a name that comes from the app, such as a condition's, if there is one. */
export function stringByName(strings: GridStrings, prefix: string, name: string): string | undefined {
  return strings[(prefix + name) as keyof GridStrings];
}

const mergedStrings = new WeakMap<object, Map<object, object>>();

/** The grid's strings, and those of a part that not every grid ships. The app's replacements hold for both. */
export function stringsOf<More extends object>(host: Pick<GridHost, 'strings'>, defaults: More): GridStrings & More {
  const strings = host.strings();
  const byDefaults = getOrCreate(mergedStrings, strings, () => new Map());
  return getOrCreate(byDefaults, defaults, () => ({ ...defaults, ...strings })) as GridStrings & More;
}

export interface GridAlert {
  readonly message: string;
  readonly details?: readonly string[];
  readonly retry?: () => void;
  readonly onDismiss?: () => void;
  /** Set when rows failed to load. Such an alert cannot be dismissed, and stands in for the empty message. */
  readonly isLoadFailure?: boolean;
}

export interface ChangeWatch {
  /** While this is false, nothing else is read and nothing runs. */
  readonly while?: () => boolean;
  readonly of: readonly (() => unknown)[];
  readonly run: () => void;
}

/** What every feature may use: messages for people and developers, hooks, and Angular's timing. */
export class GridHost {
  readonly hooks = new GridHooks();
  readonly injector = inject(Injector);
  readonly errorHandler = inject(ErrorHandler);
  readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly report = injectReporter(this.element.tagName.toLowerCase());
  readonly strings: Signal<GridStrings>;
  /** What screen readers are told next. */
  readonly announcement = signal<string | (() => string)>('', { equal: () => false });
  /** What went wrong. It is shown until it is dismissed or retried. */
  readonly alert = signal<GridAlert | null>(null);
  /** False until the inputs of the grid and its columns are bound, which would overwrite what was set before. */
  readonly isBound = signal(false);

  /** `owner` is the grid, only to put in event arguments. */
  constructor(
    readonly owner: Untyped,
    resourceStrings: () => IGridResourceStrings | null | undefined,
  ) {
    this.strings = resolveStrings<Partial<GridStrings>>(GRID_STRINGS, resourceStrings);
  }

  /** For work that starts outside Angular's zone and may reach the app's code. */
  runInZone<Result>(work: () => Result): Result {
    return this.injector.get(NgZone).run(work);
  }

  /** Runs `work` after the next render, because bindings must not change while they are being checked. */
  afterRender(work: () => unknown): void {
    const zone = this.injector.get(NgZone);
    untracked(() => afterNextRender(() => zone.run(work), { injector: this.injector }));
  }

  /** Checks the whole app as soon as the current event listener returns, and then runs `work`. */
  afterImmediateCheck(work: () => unknown): void {
    const app = this.injector.get(ApplicationRef);
    queueMicrotask(() => {
      if (!app.destroyed) {
        this.runInZone(() => {
          app.tick();
          work();
        });
      }
    });
  }

  /** Runs something after each render in which one of some signals has changed. */
  afterChange(watch: ChangeWatch): void {
    effect(
      () => {
        if (watch.while?.() ?? true) {
          watch.of.forEach((read) => read());
          this.afterRender(watch.run);
        }
      },
      { injector: this.injector },
    );
  }

  /** Runs `work` once: now if it can, and else after the render that makes it ready. */
  when(isReady: () => boolean, work: () => void): void {
    if (untracked(isReady)) {
      work();
      return;
    }
    const waiting = effect(
      () => {
        if (isReady()) {
          waiting.destroy();
          this.afterRender(work);
        }
      },
      { injector: this.injector },
    );
  }
}

import { ErrorHandler, Signal, computed, inject, untracked } from '@angular/core';

export type Reporter = (cause: string, fix: string) => void;

/** Its message is for the app's programmer, and is never shown to users. */
export class MisuseError extends Error {}

/** The error for a wrong call: it names the component, the cause and the fix. */
export function misuse(component: string, cause: string, fix: string): Error {
  return new MisuseError(`${component}: ${cause} ${fix}`);
}

/** Reports each wrong binding once. Throwing instead would stop the whole page from rendering. */
export function injectReporter(component: string): Reporter {
  const handler = inject(ErrorHandler);
  const reported = new Set<string>();
  return (cause, fix) => {
    if (!reported.has(cause)) {
      reported.add(cause);
      untracked(() => handler.handleError(misuse(component, cause, fix)));
    }
  };
}

/** An input that must be one of some words. The first is the default, also for a wrong value, which is reported. */
export function injectChoice<T extends string>(
  component: string,
  input: string,
  choices: readonly T[],
  read: () => string | null | undefined,
): Signal<T> {
  const report = injectReporter(component);
  return computed(() => {
    const value = (read() || choices[0]) as T;
    if (!choices.includes(value)) {
      report(`"${value}" is no ${input}.`, `Use one of: ${choices.join(', ')}.`);
      return choices[0];
    }
    return value;
  });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

import { Untyped } from 'kindling-ui/internal';

// Reads `@angular/animations` metadata as the plain data that it is, so that no app needs that package's engine.

export interface PlainAnimation {
  readonly keyframes: Keyframe[];
  readonly options?: KeyframeAnimationOptions;
}

/** Values of Angular's `AnimationMetadataType`. */
const SEQUENCE = 2;
const ANIMATE = 4;
const KEYFRAMES = 5;
const STYLE = 6;
const REFERENCE = 8;
const USE_REFERENCE = 10;

const TIMINGS = /^\s*([\d.]+)(m?s)(?:\s+([\d.]+)(m?s))?\s*(.*)$/;

type Params = Readonly<Record<string, unknown>>;

interface Step {
  readonly metadata: Untyped;
  readonly params: Params;
}

/** The steps in their order. The parameters of an outer call win over those of the animation that it uses. */
function stepsOf(metadata: Untyped, outer: Params): Step[] {
  const params = { ...metadata.options?.params, ...outer };
  const inner = Array.isArray(metadata)
    ? metadata
    : metadata.type === SEQUENCE
      ? metadata.steps
      : [REFERENCE, USE_REFERENCE].includes(metadata.type) && [metadata.animation];
  return inner ? inner.flatMap((each: unknown) => stepsOf(each, params)) : [{ metadata, params }];
}

function withParams(value: unknown, params: Params): string {
  return String(value).replace(/\{\{\s*(\w+)\s*\}\}/g, (_, name: string) => String(params[name] ?? ''));
}

function keyframeOf({ metadata, params }: Step, element: HTMLElement): Keyframe {
  const keyframe: Keyframe = { offset: metadata.offset };
  const styles = [metadata.styles].flat().filter((each) => typeof each === 'object');
  for (const [name, given] of styles.flatMap((each) => Object.entries(each))) {
    const property = name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    const value = withParams(given, params);
    // Both words stand for what the element has by itself.
    keyframe[property] = ['*', 'auto'].includes(value) ? (getComputedStyle(element) as Untyped)[property] : value;
  }
  return { ...keyframe, offset: keyframe.offset == null ? null : Number(keyframe.offset) };
}

function timingOf({ metadata: { timings }, params }: Step): KeyframeAnimationOptions {
  const text = typeof timings === 'number' ? `${timings}ms` : withParams(timings, params);
  const [, duration = '0', durationUnit, delay = '0', delayUnit, easing] = TIMINGS.exec(text) ?? [];
  const toMilliseconds = (amount: string, unit?: string): number => Number(amount) * (unit === 's' ? 1000 : 1);
  return {
    duration: toMilliseconds(duration, durationUnit),
    delay: toMilliseconds(delay, delayUnit),
    easing: easing || 'ease',
    fill: 'backwards',
  };
}

/** Understands one `animate()` step, with or without a `style()` before it. For anything else it returns null. */
export function readAnimationMetadata(metadata: object, element: HTMLElement): PlainAnimation | null {
  const steps = stepsOf(metadata, {});
  const move = steps.pop();
  if (move?.metadata.type !== ANIMATE || steps.some((step) => step.metadata.type !== STYLE)) {
    return null;
  }
  const { styles: target } = move.metadata;
  const read = (each: unknown): Keyframe => keyframeOf({ metadata: each, params: move.params }, element);
  const start = Object.assign({}, ...steps.map((step) => keyframeOf(step, element)), { offset: 0 });
  const keyframes =
    target?.type === KEYFRAMES ? target.steps.map(read) : [start, { ...(target && read(target)), offset: 1 }];
  return { keyframes, options: timingOf(move) };
}

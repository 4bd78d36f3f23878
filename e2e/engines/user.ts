import { type Driver, type Point, eventually } from './driver.ts';

/** The first element that is shown and has the text. It runs in the page. */
function find(selector: string, text: string): HTMLElement | undefined {
  return [...document.querySelectorAll<HTMLElement>(selector)].find(
    (element) => element.checkVisibility({ visibilityProperty: true }) && element.textContent.includes(text),
  );
}

/** Null while the element is missing, moving or covered. It runs in the page. */
async function restingMiddle(element: HTMLElement | undefined): Promise<Point | null> {
  const boxOf = (): string => JSON.stringify(element?.getBoundingClientRect());
  const before = boxOf();
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  const isAnimated = document.getAnimations().some(({ playState }) => playState === 'running');
  if (!element || isAnimated || boxOf() !== before) {
    return null;
  }
  const { left, top, width, height } = element.getBoundingClientRect();
  const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)];
  return element.contains(document.elementFromPoint(x, y)) ? { x, y } : null;
}

/** A selector, or one with a text that the element must contain. */
type Target = string | readonly [selector: string, text: string];

function found(target: Target): string {
  return `(${find})(...${JSON.stringify(typeof target === 'string' ? [target, ''] : target)})`;
}

/** A person at the fixtures' page. Whatever looks at the page waits until it is as expected. */
export class User {
  readonly driver: Driver;
  /** The folder of this person's files, to which the browser also downloads. */
  readonly home: string;
  readonly #address: string;

  constructor(driver: Driver, address: string, home: string) {
    this.driver = driver;
    this.home = home;
    this.#address = address;
  }

  async open(scene: string): Promise<void> {
    await this.driver.goto(`${this.#address}/engines?scene=${scene}`);
    await this.sees('#after');
  }

  async middleOf(target: Target): Promise<Point> {
    let point: Point | null = null;
    const read = async (): Promise<Point | null> =>
      (point = await this.driver.evaluate<Point | null>(`(${restingMiddle})(${found(target)})`));
    await eventually(read, `${target} can be clicked`).not.toBeNull();
    return point ?? { x: 0, y: 0 };
  }

  async click(target: Target): Promise<void> {
    await this.driver.mouse([await this.middleOf(target), 'down', 'up']);
  }

  async drag(target: Target, dx: number, dy: number): Promise<void> {
    const { x, y } = await this.middleOf(target);
    const path = [1, 2, 3, 4].map((step) => ({
      x: x + Math.round((dx * step) / 4),
      y: y + Math.round((dy * step) / 4),
    }));
    await this.driver.mouse([{ x, y }, 'down', ...path, 'up']);
  }

  /** Each is a key or a chord, such as `Control+z`. */
  press(...chords: string[]): Promise<void> {
    return this.driver.keys(chords.map((chord) => chord.split('+')));
  }

  type(text: string): Promise<void> {
    return this.driver.keys([...text].map((key) => [key]));
  }

  /** Reads an expression in which `element` is the target. Null while there is none. */
  read<T>(target: Target, expression: string): Promise<T | null> {
    return this.driver.evaluate(`((element) => (element ? ${expression} : null))(${found(target)})`);
  }

  finds(target: Target, expression: string, expected: unknown): Promise<void> {
    return eventually(() => this.read(target, expression), `${target}: ${expression}`).toEqual(expected);
  }

  /** With a text, that must be the whole of the element's text or value. */
  sees(target: Target, text?: string): Promise<void> {
    return text === undefined
      ? this.finds(target, 'true', true)
      : this.finds(target, '(element.value ?? element.textContent).trim()', text);
  }

  seesNo(target: Target): Promise<void> {
    return this.finds(target, 'element.outerHTML', null);
  }

  isIn(target: Target): Promise<void> {
    return this.finds(target, 'element.contains(document.activeElement) || document.activeElement.outerHTML', true);
  }
}

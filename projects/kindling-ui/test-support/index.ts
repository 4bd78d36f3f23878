import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  EnvironmentProviders,
  Provider,
  Type,
  provideCheckNoChangesConfig,
  provideZoneChangeDetection,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { By } from '@angular/platform-browser';
import axe from 'axe-core';
import { reactive } from 'kindling-ui/internal';

export { screen, within, waitFor } from '@testing-library/dom';
export { takeErrors } from './console';

/** Options that make property tests repeatable and quick. */
export const SEEDED = { seed: 2026, numRuns: 200 };

/** The specs about scheduling run twice: zoneless, and with zone.js. */
const usesZone = 'Zone' in globalThis;
let hostCount = 0;

/** Waits for change detection, and for the scroll and resize events that it causes. */
export async function settle() {
  for (let round = 0; round < 2; round++) {
    // Under zone.js an app is not stable while any timer runs, such as a request's timeout.
    await (usesZone ? new Promise((resolve) => setTimeout(resolve, 10)) : TestBed.inject(ApplicationRef).whenStable());
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  }
}

/** Renders a template. Assigning to a property of the returned `host` updates it. */
export async function render(
  template: string,
  imports: readonly any[],
  props: object = {},
  providers: (Provider | EnvironmentProviders)[] = [],
) {
  class Host {
    constructor() {
      reactive(Object.assign(this, props));
    }
  }
  TestBed.configureTestingModule({
    providers: [usesZone ? provideZoneChangeDetection() : provideCheckNoChangesConfig({ exhaustive: true }), providers],
  });
  const fixture = TestBed.createComponent(
    Component({
      selector: `test-host-${hostCount++}`,
      template,
      imports: [...imports],
      changeDetection: ChangeDetectionStrategy.Eager,
    })(Host),
  );
  fixture.autoDetectChanges();
  await settle();
  const all = <T>(type: Type<T>) =>
    fixture.debugElement.queryAllNodes(By.directive(type)).map((node) => node.injector.get(type));
  return {
    fixture,
    host: fixture.componentInstance as any,
    element: fixture.nativeElement as HTMLElement,
    all,
    get: <T>(type: Type<T>) => all(type)[0],
  };
}

/** Sends a key such as `Ctrl+Home` to the focused element, and tells whether it was taken. */
export async function press(name: string, target: Element = document.activeElement!) {
  const key = name.replace(/^((Ctrl|Alt|Shift)\+)+/, '');
  const event = new KeyboardEvent('keydown', {
    key: key === 'Space' ? ' ' : key,
    ctrlKey: name.includes('Ctrl+'),
    shiftKey: name.includes('Shift+'),
    altKey: name.includes('Alt+'),
    bubbles: true,
    cancelable: true,
  });
  // The CDK still reads the legacy code.
  Object.defineProperty(event, 'keyCode', { value: key === 'Escape' ? 27 : 0 });
  target.dispatchEvent(event);
  await settle();
  return event.defaultPrevented;
}

export async function click(target: Element, init: MouseEventInit = {}) {
  for (const type of ['pointerdown', 'pointerup', 'click']) {
    target.dispatchEvent(new PointerEvent(type, { bubbles: true, cancelable: true, pointerType: 'mouse', ...init }));
  }
  await settle();
}

export function textOf(element: Element | null | undefined) {
  return element?.textContent?.replace(/\s+/g, ' ').trim();
}

export async function expectAccessible(element: Element) {
  await Promise.allSettled(
    document
      .getAnimations()
      .filter((a) => a.effect?.getTiming().iterations !== Infinity)
      .map((a) => a.finished),
  );
  const { violations } = await axe.run(element, { runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'] });
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
}

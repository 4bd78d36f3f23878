import { computed } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { IGX_GRID_DIRECTIVES } from 'kindling-ui/grids/grid';
import {
  IgxThemeDirective,
  IgxThemeModule,
  IgxThemeService,
  contrastRatio,
  igxThemeScript,
  provideIgxTheme,
} from 'kindling-ui/theme';
import { render, settle, takeErrors } from '../../test-support';
import stored from '../fixtures/preference-v1.json';

const root = document.documentElement;
const state = (theme: IgxThemeService) => [theme.scheme(), theme.designSystem(), theme.density()];

function start(config = {}) {
  TestBed.configureTestingModule({ providers: [provideIgxTheme(config)] });
  return TestBed.inject(IgxThemeService);
}

describe('IgxThemeService', () => {
  it('starts from the configuration, and saves only what the user chose', () => {
    const theme = start({ designSystem: 'indigo' });
    expect([...state(theme), root.dataset['theme']]).toEqual(['system', 'indigo', 'medium', 'light']);
    theme.toggle();
    expect([theme.resolvedScheme(), getComputedStyle(root).colorScheme]).toEqual(['dark', 'dark']);
    expect(JSON.parse(localStorage['kindling-theme'])).toEqual({ version: 1, scheme: 'dark' });
  });

  it('opens a version 1 preference, in the head script too', () => {
    localStorage['kindling-theme'] = JSON.stringify(stored);
    new Function(igxThemeScript())();
    expect({ ...root.dataset }).toEqual({ theme: 'dark', designSystem: 'fluent', density: 'small' });
    expect(state(start({ scheme: 'light' }))).toEqual(['dark', 'fluent', 'small']);
  });

  for (const corrupt of ['{', 'null', '"dark"', '{"version":1,"scheme":"pink"}', '{"version":2,"scheme":"dark"}']) {
    it(`falls back quietly from ${corrupt}`, () => {
      localStorage['kindling-theme'] = corrupt;
      expect(start({ scheme: 'light' }).scheme()).toBe('light');
    });
  }

  it('works with storage blocked', () => {
    spyOnProperty(window, 'localStorage').and.throwError('SecurityError');
    const theme = start();
    theme.setScheme('dark');
    expect(root.dataset['theme']).toBe('dark');
  });

  it('gives colours that follow the theme', () => {
    const theme = start();
    const colors = computed(() => [theme.color('surface'), theme.color('primary')]);
    expect(colors()).toEqual(['#ffffff', '#1967d2']);
    theme.setScheme('dark');
    theme.configureTheme('bootstrap');
    expect(colors()).toEqual(['#212529', '#0d6efd']);
    theme.setPalette({ primary: '#F0A' });
    expect(colors()[1]).toBe('#ff00aa');
    theme.setPalette({});
    expect([colors()[1], theme.color('backdrop')]).toEqual(['#0d6efd', '#00000080']);
  });

  it('marks the page for the length of a transition', async () => {
    start({ transition: 20 }).toggle();
    expect(getComputedStyle(document.body).transitionDuration).toBe('0.02s');
    await new Promise((resolve) => setTimeout(resolve, 40));
    expect(getComputedStyle(document.body).transitionDuration).toBe('0s');
  });

  it('refuses wrong values and keeps the theme', () => {
    const theme = start();
    expect(() => theme.configureTheme('metro' as any)).toThrowError(/"metro" is no designSystem.*material, fluent/);
    expect(() => theme.setPalette({ primary: 'red;' })).toThrowError(/"red;" is not a colour/);
    expect(() => theme.color('nope' as any)).toThrowError(/no semantic token/);
    expect([...state(theme), theme.palette()]).toEqual(['system', 'material', 'medium', {}]);
  });
});

describe('the theme directives', () => {
  it('nest either way round, and inherit what they do not set', async () => {
    const { all, host } = await render(
      `<div [igxTheme]="outer" [igxPalette]="{ secondary: '#123456' }">
        <div igxDesignSystem="bootstrap">
          <igx-grid />
          <div igxTheme="light"><div igxDesignSystem="material" [igxPalette]="{ primary: '#f00' }"><igx-grid /></div></div>
        </div>
      </div>`,
      [IgxThemeModule, IGX_GRID_DIRECTIVES],
      { outer: 'dark' },
    );
    const [, system, light, inner] = all(IgxThemeDirective);
    const summary = (scope: IgxThemeDirective) => [
      scope.resolvedScheme(),
      scope.designSystem(),
      scope.color('surface'),
      scope.color('primary'),
      scope.color('secondary'),
    ];
    expect(summary(system)).toEqual(['dark', 'bootstrap', '#212529', '#0d6efd', '#123456']);
    expect(summary(light)).toEqual(['light', 'bootstrap', '#ffffff', '#0d6efd', '#123456']);
    expect(summary(inner)).toEqual(['light', 'material', '#ffffff', '#ff0000', '#123456']);
    expect([...document.querySelectorAll('igx-grid')].map((grid) => getComputedStyle(grid).borderRadius)).toEqual([
      '6px',
      '12px',
    ]);
    const surface = computed(() => system.color('surface'));
    surface();
    host.outer = null;
    await settle();
    expect(surface()).toBe('#ffffff');
  });

  it('let a semantic or component token on any ancestor through', async () => {
    await render(
      `<div igxDesignSystem="fluent"><p style="--ig-color-surface: rgb(1, 2, 3); --ig-grid-border-radius: 7px"><igx-grid /></p></div>`,
      [IgxThemeModule, IGX_GRID_DIRECTIVES],
    );
    const { backgroundColor, borderRadius } = getComputedStyle(document.querySelector('igx-grid')!);
    expect([backgroundColor, borderRadius]).toEqual(['rgb(1, 2, 3)', '7px']);
  });

  it('keep text readable for any brand colour', async () => {
    const { get } = await render(`<div igxTheme></div>`, [IgxThemeModule]);
    const scope = get(IgxThemeDirective);
    const levels = ['0', '6', 'b', 'f'];
    for (const scheme of ['light', 'dark'] as const) {
      for (const primary of levels.flatMap((r) => levels.flatMap((g) => levels.map((b) => `#${r}${g}${b}`)))) {
        Object.assign(scope, { igxTheme: scheme, igxPalette: { primary } });
        for (const [text, ground] of [
          ['primary-text', 'surface-variant'],
          ['primary-text', 'primary-subtle'],
          ['on-primary', 'primary'],
        ] as const) {
          expect(contrastRatio(scope.color(text), scope.color(ground)))
            .withContext(`${scheme} ${primary} ${ground}`)
            .toBeGreaterThanOrEqual(4.5);
        }
      }
    }
  });

  it('report wrong values', async () => {
    await render(`<div igxTheme="night" [igxPalette]="{ primry: '#fff' }"></div>`, [IgxThemeModule]);
    expect(takeErrors()).toEqual([
      jasmine.stringMatching(/"night" is no scheme/),
      jasmine.stringMatching(/no colour "primry"/),
    ]);
  });
});

import { readFileSync } from 'node:fs';
import { compileString } from 'sass-embedded';
import { expect, test } from './support.ts';

/** Every pair that components register as a foreground on a background, as the CSS that reads them. */
const componentPairs = [
  ...compileString(
    `@use 'sass:map'; @use 'base' as *; @use 'components';
    @each $name, $component in components() { $theme: ('_meta': ('name': $name));
      @each $background, $foregrounds in map.get($component, 'foregrounds') { @each $foreground in $foregrounds {
        a { text: var-get($theme, $foreground); ground: var-get($theme, $background); } } } }`,
    { loadPaths: ['dist/sass'] },
  ).css.matchAll(/text: (.*);\s+ground: (.*);/g),
].map(([, text, ground]) => [text, ground]);

const color = (name: string) => `var(--ig-color-${name})`;
const STATUSES = ['primary', 'secondary', 'info', 'success', 'warn', 'error'];
const SURFACES = ['background', 'surface', 'surface-variant', 'surface-raised'];
const TEXTS = ['text', 'text-secondary', ...STATUSES.map((name) => `${name}-text`)];

/** A text colour, then its backgrounds from the bottom up. */
const stacks = [
  ...SURFACES.flatMap((surface) => [
    ...componentPairs.map(([text, ground]) => [text, color(surface), ground]),
    ...[[], ['hover'], ['selected'], ['selected', 'hover']].flatMap((states) =>
      TEXTS.map((text) => [text, surface, ...states].map(color)),
    ),
  ]),
  ...STATUSES.flatMap((name) =>
    [
      [`on-${name}`, name],
      [`${name}-text`, `${name}-subtle`, 'hover'],
      ['text', `${name}-subtle`],
    ].map((names) => names.map(color)),
  ),
  ['text-inverse', 'surface-inverse'].map(color),
  ['on-primary-hover', 'primary-hover'].map(color),
];

function findFailures(stacks: string[][]) {
  const probe = document.body.appendChild(document.createElement('i'));
  const paint = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  const luminance = (layers: string[]) => {
    paint.clearRect(0, 0, 1, 1);
    for (const layer of layers) {
      probe.style.backgroundColor = layer;
      paint.fillStyle = getComputedStyle(probe).backgroundColor;
      paint.fillRect(0, 0, 1, 1);
    }
    const [r, g, b] = [...paint.getImageData(0, 0, 1, 1).data].map((v) =>
      v <= 10 ? v / 3294.6 : ((v / 255 + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  return stacks.flatMap(([text, ...grounds]) => {
    const [a, b] = [luminance([...grounds, text]), luminance(grounds)];
    const ratio = Math.max(a, b) / Math.min(a, b);
    return ratio >= 4.5 ? [] : [`${ratio.toFixed(2)} ${text} on ${grounds.join(' + ')}`];
  });
}

for (const system of ['material', 'fluent', 'bootstrap', 'indigo']) {
  for (const colorScheme of ['light', 'dark'] as const) {
    test(`all text meets AA in ${system} ${colorScheme}`, async ({ page }) => {
      expect(componentPairs.length).toBeGreaterThan(40);
      await page.emulateMedia({ colorScheme });
      for (const preset of [`${system}-${colorScheme}`, system, 'all']) {
        await page.setContent(
          `<html data-design-system="${system}"><style>${readFileSync(`dist/styles/${preset}.css`, 'utf8')}</style><body>`,
        );
        expect(await page.evaluate(findFailures, stacks), preset).toEqual([]);
      }
    });
  }
}

// Reads the public Sass members and CSS variables from the built package.
import { globSync, readFileSync } from 'node:fs';
import { compileString } from 'sass-embedded';

export interface StyleApi {
  /** Mixins and functions by name, and variables with their `$`. */
  readonly sassMembers: string[];
  readonly sassReport: string;
  readonly sassParameters: Record<string, string[]>;
  readonly cssVariables: string[];
}

const KINDS = ['mixin', 'function', 'variable'];

/** By theme function, the tokens that it takes. */
function readTokens(): Record<string, string[]> {
  const { css } = compileString(
    `@use 'sass:map'; @use 'base' as *; @use 'components';
    @each $name in map.keys(components()) { #{$name} { tokens: 'palette', 'schema', map.keys(token-names($name)); } }`,
    { loadPaths: ['dist/sass'] },
  );
  return Object.fromEntries(
    [...css.matchAll(/igx-([\w-]+) \{\s+tokens: (.*);/g)].map(([, name, tokens]) => [
      `${name}-theme`,
      [...tokens.matchAll(/[\w-]+/g)].map(([token]) => token),
    ]),
  );
}

export function readStyleApi(): StyleApi {
  const { css } = compileString(
    `@use 'sass:map'; @use 'sass:meta'; @use 'index' as api;
    a { ${KINDS.map((kind) => `${kind}: map.keys(meta.module-${kind}s('api'));`).join(' ')} }`,
    { loadPaths: ['dist/sass'] },
  );
  const sources = globSync('dist/sass/**/*.scss')
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n');
  const members = KINDS.flatMap((kind) =>
    [...(new RegExp(`${kind}: (.*)`).exec(css)?.[1] ?? '').matchAll(/"(.*?)"/g)]
      .map(([, name]) => ({ kind, name: kind === 'variable' ? `$${name}` : name }))
      .sort((a, b) => a.name.localeCompare(b.name, 'en')),
  );
  const parametersOf = (kind: string, name: string): string =>
    kind === 'variable' || name.startsWith('$')
      ? ''
      : (new RegExp(`^@${kind} ${name}(\\([^{]*\\))? \\{`, 'm').exec(sources)?.[1] ?? '');
  const tokens = readTokens();
  // A mixin and a function may share a name. One that takes any further arguments cannot be checked.
  const signatures = members
    .map(({ name }) => [name, KINDS.map((kind) => parametersOf(kind, name)).join('')])
    .filter(([, signature]) => signature && !signature.includes('...'))
    .map(([name, signature]) => [name, [...signature.matchAll(/(?<=[(,]\s*\$)[\w-]+/g)].map(([each]) => each)]);
  return {
    sassParameters: { ...Object.fromEntries(signatures), ...tokens },
    sassMembers: [...new Set(members.map(({ name }) => name))],
    sassReport: [
      ...members.map(({ kind, name }) => `${kind} ${name}${parametersOf(kind, name).replace(/\s+/g, ' ')}`),
      ...Object.entries(tokens).map(([name, list]) => `${name} takes ${list.toSorted().join(' ')}`),
    ].join('\n'),
    cssVariables: [...new Set(readFileSync('dist/styles/all.css', 'utf8').match(/--igx?-[\w-]+/g))].sort(),
  };
}

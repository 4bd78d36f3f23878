// Finds the Sass members, parameters and CSS variables of a migrated stylesheet that the library lacks.
import { Catalog } from './catalog';
import { Finding } from './findings';
import { replacementFor } from './replacements';

const THEMING = /@(use|forward|import)\s+['"]kindling-ui\/theming['"](?:\s+as\s+([\w*-]+))?/g;
const LEFT_OVER = /@(?:use|forward|import)\s+['"]([^'"]*igniteui-[^'"]*)['"]/g;
const COMMENT = /\/\*[^]*?\*\/|(?<![:'"(])\/\/.*/g;

/** To Sass, `$a_b` and `$a-b` are one name. */
function normalized(name: string): string {
  return name.replaceAll('_', '-');
}

/** The mixins, functions and variables that a stylesheet defines, parameters too. */
export function definedNames(text: string): string[] {
  const definitions = text.matchAll(
    /@(?:mixin|function)\s+([\w-]+)([^{]*)|(\$[\w-]+)\s*:|@(?:each|for)([^{]*?) (?:in|from) /g,
  );
  return [...definitions]
    .flatMap(([, name = '', ...rest]) => [name, ...(rest.join(' ').match(/\$[\w-]+/g) ?? [])])
    .map(normalized);
}

/** Whether a stylesheet hands the library's members on to those that load it. */
export function passesThemingOn(text: string): boolean {
  return [...text.matchAll(THEMING)].some(([, rule]) => rule !== 'use');
}

/** Each match is the name alone. Without a namespace, only some functions can be told from those of CSS. */
function usesOf(code: string, namespace: string): RegExpExecArray[] {
  const pattern =
    namespace === '*'
      ? /(?<=@include\s+)[\w-]+(?![\w.-])|(?<![\w.$-])(?:[\w-]+-theme|igx-[\w-]+|palette|color|contrast-color)(?=\()|(?<![\w.])\$[\w-]+/g
      : new RegExp(`(?<=(?<![\\w$-])${namespace}\\.)\\$?[\\w-]+`, 'g');
  return [...code.matchAll(pattern)];
}

/** The named arguments of the call whose name ends at `from`, without those of the calls inside it. */
function namedArguments(code: string, from: number): RegExpExecArray[] {
  const tokens = /[()]|\$[\w-]+(?=\s*:)/g;
  const found: RegExpExecArray[] = [];
  tokens.lastIndex = from;
  let depth = 0;
  for (
    let token = /^\s*\(/.test(code.slice(from, from + 9)) && tokens.exec(code);
    token;
    token = depth > 0 && tokens.exec(code)
  ) {
    depth += Number(token[0] === '(') - Number(token[0] === ')');
    if (depth === 1 && token[0].startsWith('$')) {
      found.push(token);
    }
  }
  return found;
}

function checkUse(code: string, { 0: name, index }: RegExpExecArray, catalog: Catalog): Finding[] {
  if (!catalog.sassMembers.includes(normalized(name))) {
    const { advice, rename } = replacementFor(normalized(name), catalog.sassMembers);
    const finding = { name: `the Sass member ${name}`, offset: index, breaksBuild: true, advice };
    return [{ ...finding, rename: rename && { ...rename, from: name } }];
  }
  const known = catalog.sassParameters[normalized(name)]?.map((parameter) => `$${parameter}`);
  return namedArguments(code, index + name.length)
    .filter(([parameter]) => known && !known.includes(normalized(parameter)))
    .map(({ 0: parameter, index: offset }) => ({
      name: `${parameter} of ${name}()`,
      offset,
      breaksBuild: true,
      advice: replacementFor(normalized(parameter), known).advice,
    }));
}

/** With `isGlobal`, another stylesheet may have handed this one the library's members. */
export function checkStylesheet(
  text: string,
  catalog: Catalog,
  appNames: ReadonlySet<string>,
  isGlobal: boolean,
): Finding[] {
  const code = text.replace(COMMENT, (comment) => ' '.repeat(comment.length));
  const namespaces = [...code.matchAll(THEMING)].map(([, rule, alias]) => alias ?? (rule === 'use' ? 'theming' : '*'));
  const uses = [...new Set(isGlobal ? [...namespaces, '*'] : namespaces)].flatMap((namespace) =>
    usesOf(code, namespace).filter(([name]) => namespace !== '*' || !appNames.has(normalized(name))),
  );
  const leftOver = [...code.matchAll(LEFT_OVER)].map(({ 1: address, index }) => ({
    name: `the stylesheet ${address}`,
    offset: index,
    breaksBuild: true,
  }));
  const variables = [...code.matchAll(/--igx?-[\w-]*\w(?![\w-]*#\{)/g)]
    .filter(([name]) => !catalog.cssVariables.includes(name))
    .map(({ 0: name, index }) => {
      const newer = name.replace('--igx-', '--ig-');
      const rename = catalog.cssVariables.includes(newer) ? { from: name, to: newer } : undefined;
      return { name, offset: index, breaksBuild: false, rename, advice: themeCallFor(newer, catalog) };
    });
  return [...leftOver, ...uses.flatMap((use) => checkUse(code, use, catalog)), ...variables];
}

/** A detail token's variable works only where a theme function has set it, since that emits its rule. */
function themeCallFor(variable: string, { sassParameters }: Catalog): string | undefined {
  return Object.entries(sassParameters).flatMap(([name, parameters]) =>
    parameters
      .filter((parameter) => variable === `--ig-${name.replace(/-theme$/, '')}-${parameter}`)
      .map((parameter) => `@include tokens(${name}($${parameter}: …))`),
  )[0];
}

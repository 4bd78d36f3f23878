import { Finding } from './findings';

const PACKAGE = '(?:@infragistics/)?igniteui-angular';
const PREBUILT = new RegExp(`(~|(?:\\.\\.?/)*node_modules/)?${PACKAGE}/styles/([\\w-]+)\\.css`, 'g');
const THEMING = new RegExp(
  `(@(?:use|forward|import)\\s+)(['"])(?:~|[./]*node_modules/)?(?:${PACKAGE}/(?:theming|lib/core/styles/themes/_?index(?:\\.scss)?)|igniteui-theming)\\2(\\s+as\\s+[\\w*-]+)?`,
  'g',
);
const SHADE = '--igx?-(?:primary|secondary|gray|surface|info|success|warn|error)-A?\\d+';
const CHANNELS = new RegExp(`(${SHADE}\\s*:\\s*)([\\d.]+(?:deg)?[\\s,]+[\\d.]+%[\\s,]+[\\d.]+%)`, 'g');
const HSL_OF_SHADE = new RegExp(
  `\\bhsla?\\(\\s*(var\\(${SHADE}\\))\\s*(?:[,/]\\s*([\\w.$%-]+|var\\([\\w-]+\\))\\s*)?\\)`,
  'g',
);

/** The prebuilt themes, wherever a file names them. `byRealPath` is for HTML, which knows no package exports. */
export function migrateThemePaths(text: string, byRealPath: boolean): string {
  return text.replace(PREBUILT, (_, prefix: string | undefined, name: string) => {
    const system = /fluent|bootstrap|indigo/.exec(name)?.[0] ?? 'material';
    const file = `styles/${system}-${name.includes('dark') ? 'dark' : 'light'}.css`;
    return prefix && (byRealPath || prefix.startsWith('..'))
      ? `${prefix}kindling-ui/dist/${file}`
      : `kindling-ui/${file}`;
  });
}

/** The prebuilt themes whose colours `migrateThemePaths` loses. */
export function checkThemePaths(text: string): Finding[] {
  return [...text.matchAll(PREBUILT)]
    .filter(([, , name]) => /excel|word|green|purple/.test(name))
    .map(({ 2: name, index }) => ({
      name: `the colours of ${name}.css`,
      offset: index,
      breaksBuild: false,
      advice: 'theme() with the Sass palette of that name',
    }));
}

/** In igx, a shade's variable has held a hue, saturation and lightness for `hsl()`. Ours holds a whole colour. */
function migrateShades(text: string): string {
  return text.replace(CHANNELS, '$1hsl($2)').replace(HSL_OF_SHADE, (_, shade: string, alpha?: string) => {
    // A shade has its palette's alpha already.
    if (!alpha || /^var\(--igx?-\w+-a\)$/.test(alpha)) {
      return shade;
    }
    return `color-mix(in srgb, ${shade} ${alpha.endsWith('%') ? alpha : `calc(${alpha} * 100%)`}, transparent)`;
  });
}

export function migrateStylesheet(text: string): string {
  return migrateThemePaths(migrateShades(text), false).replace(
    THEMING,
    (whole, rule: string, quote: string, alias?: string) => {
      // Without an alias, the last part of the address is the namespace, which must stay the same.
      const implied = /_?([\w-]+)(\.scss)?['"]$/.exec(whole)?.[1] ?? '';
      const needsAlias = rule.startsWith('@use') && implied !== 'theming';
      return `${rule}${quote}kindling-ui/theming${quote}${alias ?? (needsAlias ? ` as ${implied}` : '')}`;
    },
  );
}

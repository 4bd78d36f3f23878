// Writes the names of the Sass semantic tokens as TypeScript. With --check it only compares.
import { readFileSync, writeFileSync } from 'node:fs';
import { compileString } from 'sass-embedded';

const TARGET = 'projects/kindling-ui/theme/src/semantic-tokens.ts';

const { css } = compileString(`@use 'base' as *; @include declare(semantic-variables('light'));`, {
  loadPaths: ['projects/kindling-ui/styles'],
});
const names = [...css.matchAll(/--ig-color-([\w-]+):/g)].map(([, name]) => `  '${name}',\n`);
const source = `// Generated from styles/base/_semantic.scss by \`npm run generate\`.
export const SEMANTIC_TOKENS = [
${names.join('')}] as const;

/** The name of a \`--ig-color-*\` variable, without that prefix. */
export type IgxSemanticToken = (typeof SEMANTIC_TOKENS)[number];
`;

if (!process.argv.includes('--check')) {
  writeFileSync(TARGET, source);
} else if (readFileSync(TARGET, 'utf8') !== source) {
  throw new Error(`${TARGET} is out of date. Run: npm run generate`);
}

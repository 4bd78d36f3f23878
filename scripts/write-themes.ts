// Compiles the prebuilt themes: each whole, and in parts as a base and a file for each component.
import { globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { initCompiler } from 'sass-embedded';

export function writeThemes(sources: string, output: string): void {
  const compiler = initCompiler();
  const write = (file: string, source: string, location: string): void => {
    const { css } = compiler.compileString(source, { url: pathToFileURL(location), style: 'compressed' });
    mkdirSync(dirname(`${output}/${file}`), { recursive: true });
    writeFileSync(`${output}/${file}`, css);
  };
  try {
    for (const preset of globSync(`${sources}/themes/presets/*.scss`)) {
      const file = `${basename(preset, '.scss')}.css`;
      const source = readFileSync(preset, 'utf8');
      write(file, source, preset);
      write(`base/${file}`, source.replace('@include core;', '@include core($include: ());'), preset);
    }
    for (const rules of globSync(`${sources}/components/*/*-component.scss`)) {
      const name = basename(dirname(rules));
      // Only a grid that is grouped shows chips. Of the checkbox it takes the tokens, and draws its own.
      const without = name === 'grid' ? '(igx-chip, igx-checkbox)' : '()';
      const source = `@use 'index' as *; @include component-styles(igx-${name}, $without: ${without});`;
      write(`components/${name}.css`, source, `${sources}/part.scss`);
    }
  } finally {
    compiler.dispose();
  }
}

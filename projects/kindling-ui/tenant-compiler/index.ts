// `kindling-ui/tenant-compiler`: turns tenant files into static CSS.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { IgxTenant, UnknownKey, paletteOf, parseTenant } from '../theme/src/tenant/tenant-file';

/** Compiles tenant files to CSS, with one Sass process for all of them. */
export interface TenantCompiler {
  /** The CSS of a tenant's colours and font, to be linked after a theme. */
  compileFile(path: string): Promise<string>;
  /** Stops the Sass process. */
  dispose(): Promise<void>;
}

// parseTenant has made sure that the values are plain colours and font names.
function toSass(tenant: IgxTenant): string {
  const colors = Object.entries(paletteOf(tenant)).map(([name, color]) => `'${name}': ${color}`);
  const font = tenant.theme.fontFamily ? `(${tenant.theme.fontFamily})` : 'null';
  return `@use 'themes/tenant' as *; @include tenant((${colors.join(', ')}), ${font});`;
}

/** A stylesheet without the brand's colour is of no use, so that is an error. */
function reportUnknownKey(path: string, { isMisplaced, message }: UnknownKey): void {
  if (isMisplaced) {
    throw new Error(message);
  }
  console.warn(`${path}: ${message}`);
}

/** Starts one Sass compiler, which then serves any number of files. */
export async function createTenantCompiler(): Promise<TenantCompiler> {
  const sass = await import('sass-embedded').catch((cause: unknown) => {
    throw new Error('kindling-ui: compiling tenants needs sass-embedded. Run: npm install --save-dev sass-embedded', {
      cause,
    });
  });
  const compiler = await sass.initAsyncCompiler();
  return {
    async compileFile(path) {
      try {
        const source = toSass(parseTenant(await readFile(path), (key) => reportUnknownKey(path, key)));
        return (
          await compiler.compileStringAsync(source, { loadPaths: [join(__dirname, '../../sass')], style: 'compressed' })
        ).css;
      } catch (cause) {
        throw new Error(`${path}: ${(cause as Error).message}`, { cause });
      }
    },
    dispose: () => compiler.dispose(),
  };
}

import { mkdirSync, writeFileSync } from 'node:fs';
import type { Catalog } from '../../projects/kindling-ui/schematics/migrate/catalog.ts';
import { readStyleApi } from './style-api.ts';
import { readTypeScriptApi } from './typescript-api.ts';

/** Describes the built package: for the migration, and in `tmp/api` for comparing with the reports in `api`. */
export function writeApi(): void {
  const { exports, directives, report } = readTypeScriptApi();
  const { sassMembers, sassParameters, sassReport, cssVariables } = readStyleApi();
  const catalog: Catalog = { exports, directives, sassMembers, sassParameters, cssVariables };
  writeFileSync('dist/tools/schematics/migrate/catalog.json', JSON.stringify(catalog));
  mkdirSync('tmp/api', { recursive: true });
  const reports = { typescript: report, sass: sassReport, 'css-variables': cssVariables.join('\n') };
  Object.entries(reports).forEach(([name, text]) => writeFileSync(`tmp/api/${name}.txt`, `${text}\n`));
}

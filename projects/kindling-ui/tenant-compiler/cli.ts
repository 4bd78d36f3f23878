#!/usr/bin/env node
import { mkdir, readdir, stat, writeFile } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { parseArgs } from 'node:util';
import { createTenantCompiler } from './index';

const USAGE = 'Usage: kindling-tenants <tenant.json or folder>... --out <folder>';

async function filesIn(path: string): Promise<string[]> {
  if (!(await stat(path)).isDirectory()) {
    return [path];
  }
  return (await readdir(path)).filter((name) => /\.json$/i.test(name)).map((name) => join(path, name));
}

function report(error: unknown): void {
  console.error((error as Error).message);
  process.exitCode = 1;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { out: { type: 'string' }, help: { type: 'boolean' } },
  });
  if (values.help) {
    console.log(USAGE);
    return;
  }
  const files = (await Promise.all(positionals.map(filesIn))).flat();
  if (files.length === 0 || !values.out) {
    throw new Error(USAGE);
  }
  const sources = new Map<string, string>();
  for (const file of files) {
    const output = join(values.out, `${parse(file).name}.css`);
    if (sources.has(output)) {
      throw new Error(`${sources.get(output)} and ${file} would both become ${output}. Rename one.`);
    }
    sources.set(output, file);
  }

  await mkdir(values.out, { recursive: true });
  const compiler = await createTenantCompiler();
  for (const [output, file] of sources) {
    await compiler
      .compileFile(file)
      .then((css) => writeFile(output, css))
      .then(() => console.log(output), report);
  }
  await compiler.dispose();
}

main().catch(report);

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { createTenantCompiler } from 'kindling-ui/tenant-compiler';

const FIXTURE = 'projects/kindling-ui/theme/fixtures/tenant-v1.json';
const json = readFileSync(FIXTURE, 'utf8');
const folder = mkdtempSync(join(tmpdir(), 'tenants-'));
const compiler = await createTenantCompiler();
after(() => compiler.dispose().then(() => rmSync(folder, { recursive: true })));

function compile(content: string | Buffer) {
  writeFileSync(join(folder, 'a.json'), content);
  return compiler.compileFile(join(folder, 'a.json'));
}

describe('the tenant compiler', () => {
  it('writes the shades and the font', async () => {
    const css = await compiler.compileFile(FIXTURE);
    for (const declaration of [
      '--ig-primary-500: #0a7',
      '--ig-secondary-500: #0a7',
      '--ig-error-900-contrast: #fff',
      '--ig-font-family:"Open Sans",sans-serif',
    ]) {
      assert.ok(css.replaceAll('#00aa77', '#0a7').includes(declaration), `${declaration} in ${css}`);
    }
  });

  it('reads byte-order marks and UTF-16 alike', async () => {
    const utf16 = () => Buffer.from(`\ufeff${json}`, 'utf16le');
    for (const content of [`\ufeff${json}`, utf16(), utf16().swap16(), utf16().subarray(2)]) {
      assert.equal(await compile(content), await compiler.compileFile(FIXTURE));
    }
  });

  it('names the file and the field', async () => {
    await assert.rejects(
      compile(json.replace('#0A7', 'red; } * { display: none')),
      /a\.json: theme\.primaryColor is "red;.*hex colour/,
    );
    await assert.rejects(compile(json.replace('Open Sans', '#{1 + 1}')), /a\.json: theme\.fontFamily/);
    await assert.rejects(compile(Buffer.from(json, 'latin1')), /a\.json: .*Save it as UTF-8/);
  });

  it('fails for a colour outside the theme, and warns of other unknown keys', async (test) => {
    await assert.rejects(
      compile('{ "appName": "A", "primaryColor": "#0b6e8a" }'),
      /a\.json: .*"primaryColor".*"theme"/,
    );
    const warn = test.mock.method(console, 'warn', () => undefined);
    assert.equal(await compile(json.replace('{', '{ "plan": 1,')), await compiler.compileFile(FIXTURE));
    assert.match(String(warn.mock.calls.map((call) => call.arguments)), /a\.json: the key "plan" is unknown/);
  });

  it('as a command, compiles the good files and fails for the bad', () => {
    writeFileSync(join(folder, 'a.json'), '{');
    writeFileSync(join(folder, 'b.json'), json);
    const out = join(folder, 'css');
    const { status, stderr } = spawnSync('node', ['dist/tools/tenant-compiler/cli.js', folder, '--out', out], {
      encoding: 'utf8',
    });
    assert.deepEqual([status, readdirSync(out)], [1, ['b.css']]);
    assert.match(stderr, /a\.json: the content is not valid JSON/);
  });
});

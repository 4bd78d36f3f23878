import '@angular/compiler';
import { Component, provideAppInitializer } from '@angular/core';
import { type BootstrapContext, bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { changei18n } from 'kindling-ui/core';
import { IgxListComponent } from 'kindling-ui/list';

const App = Component({ selector: 'app-root', imports: [IgxListComponent], template: '<igx-list />' })(class {});

async function request(initialize: () => Promise<void> | void): Promise<string | undefined> {
  const providers = [provideServerRendering(), provideAppInitializer(initialize)];
  const bootstrap = (context: BootstrapContext) => bootstrapApplication(App, { providers }, context);
  const html = await renderApplication(bootstrap, { document: '<app-root></app-root>' });
  return /Empty \w+/.exec(html)?.[0];
}

it('changei18n on a server reaches no other request', async (test) => {
  const logged = test.mock.method(console, 'error', () => undefined);
  const say = (word: string): void => changei18n({ igx_list_no_items: `Empty ${word}` });
  say('default');
  const answers = await Promise.all([
    request(() => (say('first'), setImmediate())),
    request(() => say('second')),
    request(() => setImmediate().then(() => say('late'))),
  ]);
  answers.push(await request(() => undefined));
  assert.deepEqual(answers, ['Empty first', 'Empty second', 'Empty default', 'Empty default']);
  assert.match(logged.mock.calls.map((call) => call.arguments[0]).join(), /^Error: changei18n: .*which request/);
});

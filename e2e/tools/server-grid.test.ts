import '@angular/compiler';
import { Component } from '@angular/core';
import { type BootstrapContext, bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { IgxColumnComponent } from 'kindling-ui/grids/core';
import { IgxGridComponent } from 'kindling-ui/grids/grid';

const App = Component({
  selector: 'app-root',
  imports: [IgxGridComponent, IgxColumnComponent],
  template: `<igx-grid rowDraggable cellMergeMode="always" [data]="[{ city: 'Oslo' }, { city: 'Oslo' }]"><igx-column field="city" merge /></igx-grid>`,
})(class {});

it('a server waits for the code of drag handles and merged cells', async () => {
  const bootstrap = (context: BootstrapContext) =>
    bootstrapApplication(App, { providers: [provideServerRendering()] }, context);
  const html = await renderApplication(bootstrap, { document: '<app-root></app-root>' });
  assert.deepEqual(html.match(/<igx-grid-drag-handle|merged-(up|down)/g), [
    '<igx-grid-drag-handle',
    'merged-down',
    '<igx-grid-drag-handle',
    'merged-up',
  ]);
});

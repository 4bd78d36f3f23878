import { Component, Directive } from '@angular/core';
import { installFeature } from './injection';
import { press, screen, settle } from '../../../../test-support';
import { cell, lookAt, people, pick, renderGrid } from '../../../../test-support/grid';

@Component({ selector: 'test-badge', template: 'Badge' })
class Badge {}

/** Notes a press of F9 in each grid. */
@Directive({ selector: '[testRecorder]' })
class Recorder {
  constructor() {
    installFeature(() => {
      let isPressed = false;
      return {
        overlay: () => Badge,
        keyMaps: { row: { F9: () => (isPressed = true) } },
        hasUserState: () => isPressed,
      };
    });
  }
}

describe('a feature that a directive installs', () => {
  it('adds its keys and its overlay, until the directive goes', async () => {
    const { host } = await renderGrid(
      `<igx-grid [data]="data" height="300px"><igx-column field="name" sortable />@if (isOn) { <i testRecorder></i> }</igx-grid>`,
      { data: people(), isOn: true },
      [],
      [Recorder],
    );
    await pick(cell('Ada'));
    expect([await press('F9'), !!screen.queryByText('Badge')]).toEqual([true, true]);
    host.isOn = false;
    await settle();
    expect([await press('F9'), screen.queryByText('Badge')]).toEqual([false, null]);
  });

  it('reaches each grid of a row island separately', async () => {
    const { grid } = await renderGrid<any>(
      `<igx-hierarchical-grid [data]="data" primaryKey="id" height="700px" expandChildren><igx-column field="id" />
        <igx-row-island key="staff" testRecorder><igx-column field="name" /></igx-row-island></igx-hierarchical-grid>`,
      { data: [1, 2].map((id) => ({ id, staff: people() })) },
      [],
      [Recorder],
    );
    const children = grid.gridAPI.getChildGrids();
    lookAt(children[1]);
    await pick(cell('Ada'));
    await press('F9');
    expect(children.map(({ parts }) => parts.features.hasUserState())).toEqual([false, true]);
  });
});

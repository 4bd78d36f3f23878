import { Component, Directive } from '@angular/core';
import { IgxGridStateDirective } from 'kindling-ui/grids/core';
import { installFeature } from './injection';
import { press, screen, settle } from '../../../../test-support';
import { cell, lookAt, people, pick, renderGrid } from '../../../../test-support/grid';

@Component({ selector: 'test-badge', template: 'Badge' })
class Badge {}

/** Counts the presses of F9 in each grid. */
@Directive({ selector: '[testCounter]' })
class Counter {
  constructor() {
    installFeature(() => {
      let count = 0;
      return {
        overlay: () => Badge,
        keyMaps: { row: { F9: () => !!++count } },
        state: { name: 'count', save: () => count, isValid: Number.isInteger, restore: (saved) => (count = saved) },
        hasUserState: () => count > 0,
      };
    });
  }
}

describe('a feature that a directive installs', () => {
  it('adds its keys, its overlay and its part of the state, until the directive goes', async () => {
    const { host, get } = await renderGrid(
      `<igx-grid [data]="data" height="300px" igxGridState><igx-column field="name" sortable />@if (isOn) { <i testCounter></i> }</igx-grid>`,
      { data: people(), isOn: true },
      [],
      [Counter],
    );
    const state = get(IgxGridStateDirective);
    const saved = (): any => state.getState(false);
    state.setState('{ "version": 1, "count": 5 }');
    await pick(cell('Ada'));
    expect([await press('F9'), saved().count, !!screen.queryByText('Badge')]).toEqual([true, 6, true]);
    expect(() =>
      state.setState('{ "version": 1, "count": "x", "sorting": [{ "fieldName": "name", "dir": 1 }] }'),
    ).toThrowError(/damaged at count/);
    host.isOn = false;
    await settle();
    expect([await press('F9'), saved().count, saved().sorting, screen.queryByText('Badge')]).toEqual([
      false,
      undefined,
      [],
      null,
    ]);
  });

  it('reaches each grid of a row island separately', async () => {
    const { grid } = await renderGrid<any>(
      `<igx-hierarchical-grid [data]="data" primaryKey="id" height="700px" expandChildren><igx-column field="id" />
        <igx-row-island key="staff" testCounter><igx-column field="name" /></igx-row-island></igx-hierarchical-grid>`,
      { data: [1, 2].map((id) => ({ id, staff: people() })) },
      [],
      [Counter],
    );
    const children = grid.gridAPI.getChildGrids();
    lookAt(children[1]);
    await pick(cell('Ada'));
    await press('F9');
    expect(children.map(({ parts }) => parts.features.states()[0].save())).toEqual([0, 1]);
  });
});

import { IgxButtonGroupComponent, IgxButtonGroupModule } from 'kindling-ui/button-group';
import { click, expectAccessible, render, screen, settle, textOf } from '../../test-support';

const pressed = () => screen.queryAllByRole('button', { pressed: true }).map(textOf).join('');

describe('igx-buttongroup', () => {
  for (const [mode, states, events] of [
    ['single', ['B', '', 'C', 'C'], '-0 +1 -1 +3'],
    ['singleRequired', ['B', 'B', 'C', 'C'], '-0 +1 -1 +3'],
    ['multi', ['AB', 'A', 'AC', 'AC'], '+1 -1 +3'],
  ] as const) {
    it(`selects in ${mode} mode`, async () => {
      const { host, element } = await render(
        `<igx-buttongroup selectionMode="${mode}" [values]="values" (selected)="log.push('+' + $event.index)" (deselected)="log.push('-' + $event.index)"><button igxButton>C</button></igx-buttongroup>`,
        [IgxButtonGroupModule],
        { log: [], values: [{ label: 'A', selected: true }, { label: 'B' }, { label: 'Plain', togglable: false }] },
      );
      for (const [index, name] of ['B', 'B', 'C', 'Plain'].entries()) {
        await click(screen.getByRole('button', { name }));
        expect(pressed()).toBe(states[index]);
      }
      expect(host.log.join(' ')).toBe(events);
      await expectAccessible(element);
    });
  }

  it('follows bindings and the API', async () => {
    const { host, get } = await render(
      `<igx-buttongroup><button igxButton [selected]="a">A</button><button igxButton selected>B</button></igx-buttongroup>`,
      [IgxButtonGroupModule],
      { a: false },
    );
    host.a = true;
    await settle();
    expect(pressed()).toBe('A');
    get(IgxButtonGroupComponent).selectButton(1);
    get(IgxButtonGroupComponent).disabled = true;
    await settle();
    expect([pressed(), screen.getByText('A').matches(':disabled')]).toEqual(['B', true]);
  });
});

import { IGX_CHIPS_DIRECTIVES } from 'kindling-ui/chips';
import { IgxDropDirective } from 'kindling-ui/directives';
import { press, render, screen, textOf } from '../../test-support';
import { button, drag } from '../../test-support/grid';

async function setUp() {
  const dropped = jasmine.createSpy();
  const { host } = await render(
    `<igx-chips-area (reorder)="names = namesOf($event)">
      @for (name of names; track name) { <igx-chip [data]="name" [draggable]="name !== 'Fixed'">{{ name }}</igx-chip> }
    </igx-chips-area><p igxDrop (dropped)="dropped($event.dragData)">Bin</p>`,
    [IGX_CHIPS_DIRECTIVES, IgxDropDirective],
    {
      names: ['One', 'Two', 'Three', 'Fixed'],
      namesOf: ({ chipsArray }) => chipsArray.map(({ data }) => data),
      dropped,
    },
  );
  return { host, dropped };
}

describe('draggable chips', () => {
  it('are reordered by dragging, but not onto one that is not draggable', async () => {
    const { host } = await setUp();
    await drag(button('Three'), button('One'));
    await drag(button('One'), button('Fixed'));
    expect([host.names, screen.getAllByRole('button').map(textOf)]).toEqual(
      Array(2).fill(['Three', 'One', 'Two', 'Fixed']),
    );
  });

  it('are reordered by keyboard, and keep focus', async () => {
    const { host } = await setUp();
    button('One').focus();
    for (let step = 0; step < 3; step++) {
      await press('Shift+ArrowRight');
    }
    expect([host.names, textOf(document.activeElement)]).toEqual([['Two', 'Three', 'One', 'Fixed'], 'One']);
  });

  it('go to a drop area', async () => {
    const { dropped } = await setUp();
    await drag(button('Two'), screen.getByText('Bin'));
    expect(dropped).toHaveBeenCalledOnceWith('Two');
  });
});

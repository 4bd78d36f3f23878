import { IgxChipsModule } from 'kindling-ui/chips';
import { click, expectAccessible, press, render, screen, textOf } from '../../test-support';

describe('igx-chip', () => {
  const renderChips = () =>
    render(
      `<igx-chips-area (selectionChange)="log.push($event.newSelection.length)">
        @for (name of names; track name) {
          <igx-chip [id]="name" selectable removable [disabled]="name === 'B'" (chipClick)="$event.cancel = name === 'D'" (remove)="drop($event.owner.id)">{{ name }}</igx-chip>
        }
      </igx-chips-area>`,
      [IgxChipsModule],
      {
        log: [],
        names: [...'ABCD'],
        drop(this: any, id) {
          this.names = this.names.filter((name) => name !== id);
        },
      },
    );

  it('toggles on click, unless cancelled', async () => {
    const { host, element } = await renderChips();
    for (const name of 'ACAD') {
      await click(screen.getByRole('button', { name }));
    }
    expect([host.log, screen.getAllByRole('button', { pressed: true }).map(textOf)]).toEqual([[1, 2, 1], ['C']]);
    await expectAccessible(element);
  });

  it('moves by arrows, and hands focus on when removed', async () => {
    const { host } = await renderChips();
    screen.getByRole('button', { name: 'A' }).focus();
    await press('ArrowRight');
    await press('Delete');
    expect(textOf(document.activeElement)).toBe('D');
    await click(screen.getByRole('button', { name: 'Remove A' }));
    expect(host.names).toEqual(['B', 'D']);
  });
});

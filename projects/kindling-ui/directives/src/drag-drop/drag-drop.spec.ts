import {
  IGX_DRAG_DROP_DIRECTIVES,
  DragDirection,
  IgxDragDirective,
  IgxDropDirective,
  IgxInsertDropStrategy,
} from 'kindling-ui/directives';
import { click, press, render, screen, textOf } from '../../../test-support';
import { drag, record } from '../../../test-support/grid';

async function setUp(dragOptions = '', dropOptions = '', content = 'Card') {
  const rendered = await render(
    `<div id="card" [igxDrag]="7" ${dragOptions} style="width: 100px; height: 40px">${content}</div>
    <div id="area" igxDrop ${dropOptions} style="width: 300px"><p>One</p><p>Two</p></div><ng-template #ghost><i>Ghost</i></ng-template>`,
    IGX_DRAG_DROP_DIRECTIVES,
    { insert: IgxInsertDropStrategy, horizontal: DragDirection.HORIZONTAL },
  );
  const [source, area] = [rendered.get(IgxDragDirective), rendered.get(IgxDropDirective)];
  const card = source.element.nativeElement;
  return {
    source,
    area,
    card,
    drops: record(area, 'enter', 'dropped', 'leave'),
    left: () => card.getBoundingClientRect().left,
  };
}

describe('igxDrag and igxDrop', () => {
  it('move a ghost, and hand the data over', async () => {
    const { source, card, drops } = await setUp('ghostClass="a b"');
    const events = record(source, 'dragStart', 'ghostCreate', 'dragMove', 'dragEnd', 'ghostDestroy', 'transitioned');
    const two = screen.getByText('Two');
    await drag(card, two, () => {
      const [ghost, target] = [source.ghostElement, two].map((each) => each.getBoundingClientRect());
      expect([source.ghostElement.matches('.a.b:not([id])'), ghost.left + 50]).toEqual([true, target.left + 150]);
    });
    expect([drops[1][1].dragData, drops.names()]).toEqual([7, ['enter', 'dropped', 'leave']]);
    expect(events.names()).toEqual(['dragStart', 'ghostCreate', 'dragMove', 'dragEnd', 'ghostDestroy', 'transitioned']);
    expect(screen.getAllByText('Card').length).toBe(1);
  });

  for (const [dragOptions, dropOptions, isTaken] of [
    [`dragChannel="a"`, `[dropChannel]="['a', 'b']"`, true],
    [`dragChannel="a"`, `dropChannel="b"`, false],
    [``, `dropChannel="b"`, false],
  ] as const) {
    it(`${isTaken ? 'go' : 'do not go'} together with ${dragOptions} and ${dropOptions}`, async () => {
      const { card, drops } = await setUp(dragOptions, dropOptions);
      await drag(card, screen.getByText('Two'));
      expect(drops.length > 0).toBe(isTaken);
    });
  }

  it('move the element itself along one axis, and put it back on Escape', async () => {
    const { card, left, drops } = await setUp('[ghost]="false" [dragDirection]="horizontal"');
    const start = card.getBoundingClientRect();
    await drag(card, screen.getByText('Two'));
    expect([left(), card.getBoundingClientRect().top, drops.length]).toEqual([start.left + 100, start.top, 3]);
    await drag(card, 60, () => press('Escape'));
    expect(left()).toBe(start.left + 100);
  });

  it('keep a ghost from a template until it has flown back', async () => {
    const { source, card } = await setUp('[ghostTemplate]="ghost"');
    source.dragEnd.subscribe(() => source.transitionToOrigin({ duration: 0.4 }));
    await drag(card, 80);
    expect(screen.queryByText('Ghost')).not.toBeNull();
    await new Promise((resolve) => source.transitioned.subscribe(resolve));
    expect(screen.queryByText('Ghost')).toBeNull();
  });

  it('start only from a handle, and never from what is ignored', async () => {
    const { source } = await setUp('', '', 'Card <b igxDragHandle>Grip <u igxDragIgnore>Not</u></b>');
    const events = record(source, 'dragStart', 'dragClick');
    await drag(source.element.nativeElement, 30);
    await drag(screen.getByText('Not'), 30);
    await click(screen.getByText('Grip'));
    await drag(screen.getByText('Grip'), 30);
    expect(events.names()).toEqual(['dragClick', 'dragStart']);
  });

  it('insert the element with a strategy', async () => {
    const { card, area } = await setUp('', '[dropStrategy]="insert"');
    await drag(card, screen.getByText('Two'));
    expect([...area.element.nativeElement.children].map(textOf)).toEqual(['One', 'Card', 'Two']);
  });
});

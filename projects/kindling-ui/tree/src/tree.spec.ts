import { animate, animation, style, useAnimation } from '@angular/animations';
import { NgTemplateOutlet } from '@angular/common';
import { provideAnimations } from '@angular/platform-browser/animations';
import { provideIgxAnimations } from 'kindling-ui/animations';
import { IgxTreeComponent, IgxTreeModule, moveTreeRecord } from 'kindling-ui/tree';
import {
  click,
  expectAccessible,
  press,
  render,
  screen,
  settle,
  takeErrors,
  textOf,
  waitFor,
} from '../../test-support';

const record = (name: string, ...children: any[]) => ({ name, children });
const createData = () => [
  record('Fruit', record('Apple', record('Gala'), record('Fuji')), record('Pear')),
  record('Nuts', record('Pecan')),
  record('Rice'),
];

const row = (name: string) => screen.getByRole('treeitem', { name });
const shown = () => screen.queryAllByRole('treeitem').map(textOf).join(' ');
const checked = () =>
  screen
    .getAllByRole('treeitem')
    .map(({ ariaChecked }) => ({ true: 'x', mixed: '-', false: '.' })[ariaChecked!])
    .join('');
const focused = () => textOf(document.activeElement);
const part = (name: string, kind: string) => row(name).querySelector(`.igx-tree__${kind}`)!;

// One behaviour, however the nodes are made.
const KINDS = {
  nested: `<igx-tree ATTRIBUTES>@for (a of data; track a) { <igx-tree-node [data]="a" [disabled]="a.off">{{ a.name }}
      @for (b of a.children; track b) { <igx-tree-node [data]="b" [disabled]="b.off">{{ b.name }}
        @for (c of b.children; track c) { <igx-tree-node [data]="c">{{ c.name }}</igx-tree-node> } </igx-tree-node> } </igx-tree-node> }</igx-tree>`,
  recursive: `<igx-tree ATTRIBUTES><ng-container *ngTemplateOutlet="branch; context: { $implicit: data }" /></igx-tree>
    <ng-template #branch let-records>@for (r of records; track r) {
      <igx-tree-node [data]="r" [disabled]="r.off">{{ r.name }}<ng-container *ngTemplateOutlet="branch; context: { $implicit: r.children }" /></igx-tree-node> }</ng-template>`,
  'data-driven': `<igx-tree ATTRIBUTES [data]="data" [isDisabled]="isOff" style="height: 500px"><ng-template igxTreeNodeTemplate let-r>{{ r.name }}</ng-template></igx-tree>`,
};

for (const [kind, template] of Object.entries(KINDS)) {
  async function renderTree(attributes = '', expand = true, data: any[] = createData()) {
    const rendered = await render(
      template.replace('ATTRIBUTES', `aria-label="Food" [animationSettings]="still" ${attributes}`),
      [IgxTreeModule, NgTemplateOutlet],
      {
        data,
        isOff: (each) => each.off,
        still: { openAnimation: null, closeAnimation: null },
      },
    );
    const tree: IgxTreeComponent = rendered.get(IgxTreeComponent);
    if (expand) {
      tree.expandAll();
      await settle();
    }
    const node = (name: string) => tree.findNodes(name, (term, each) => each.data.name === term)![0];
    const refresh = async () => ((rendered.host.data = [...rendered.host.data]), settle());
    return { ...rendered, tree, node, refresh };
  }

  describe(`a ${kind} igx-tree`, () => {
    it('has the structure and the ARIA', async () => {
      const { tree, node, element } = await renderTree('selection="Cascading"');
      const aria = (name) => [
        row(name).ariaLevel,
        row(name).ariaPosInSet,
        row(name).ariaSetSize,
        row(name).ariaExpanded,
      ];
      expect([shown(), aria('Nuts'), aria('Fuji')]).toEqual([
        'Fruit Apple Gala Fuji Pear Nuts Pecan Rice',
        ['1', '2', '3', 'true'],
        ['3', '2', '2', null],
      ]);
      expect([
        node('Fuji').path.map(({ data }) => data.name),
        node('Fuji').children,
        node('Apple').children!.length,
        tree.findNodes('none'),
      ]).toEqual([['Fruit', 'Apple', 'Fuji'], null, 2, null]);
      expect([
        part('Rice', 'toggle').querySelector('svg'),
        screen.getAllByRole('treeitem').filter(({ tabIndex }) => tabIndex === 0).length,
      ]).toEqual([null, 1]);
      await expectAccessible(element);
    });

    it('expands and collapses from the arrow, which leaves the active node alone', async () => {
      const { tree, node } = await renderTree('singleBranchExpand', false);
      const events: string[] = [];
      ['nodeExpanding', 'nodeOpened', 'nodeCollapsing', 'nodeClosed', 'activeNodeChanged'].forEach((name) =>
        tree[name].subscribe((args) => events.push(`${name} ${(args.node ?? args).data.name}`)),
      );
      await click(row('Rice'));
      await click(part('Fruit', 'toggle'));
      node('Apple').expanded = true;
      await click(part('Nuts', 'toggle'));
      expect(events).toEqual([
        'activeNodeChanged Rice',
        'nodeExpanding Fruit',
        'nodeOpened Fruit',
        'nodeExpanding Nuts',
        'nodeCollapsing Fruit',
        'nodeClosed Fruit',
        'nodeOpened Nuts',
      ]);
      tree.nodeCollapsing.subscribe((args) => (args.cancel = true));
      await click(part('Nuts', 'toggle'));
      expect([shown(), node('Apple').expanded, node('Rice').active, part('Rice', 'marker')]).toEqual([
        'Fruit Nuts Pecan Rice',
        false,
        true,
        null as any,
      ]);
    });

    it('follows the tree pattern by keyboard, past disabled nodes', async () => {
      const data: any[] = createData();
      data[0].children[1].off = true;
      const { node } = await renderTree('', false, data);
      row('Fruit').focus();
      for (const [key, name] of [
        ['ArrowUp', 'Fruit'],
        ['*', 'Fruit'],
        ['ArrowRight', 'Apple'],
        ['ArrowDown', 'Nuts'],
        ['ArrowDown', 'Pecan'],
        ['ArrowRight', 'Pecan'],
        ['ArrowLeft', 'Nuts'],
        ['ArrowLeft', 'Nuts'],
        ['ArrowDown', 'Rice'],
        ['Home', 'Fruit'],
        ['a', 'Apple'],
        ['ArrowRight', 'Apple'],
        ['End', 'Rice'],
        ['Ctrl+ArrowUp', 'Nuts'],
      ]) {
        await press(key);
        expect(focused()).withContext(key).toBe(name);
      }
      await click(row('Pear'));
      expect([shown(), node('Rice').active, await press('Tab')]).toEqual([
        'Fruit Apple Gala Fuji Pear Nuts Rice',
        true,
        false,
      ]);
    });

    it('cascades alike from clicks and from code, also to children that come later', async () => {
      const { tree, node, host, refresh } = await renderTree('selection="Cascading"');
      for (const [name, selected, expected] of [
        ['Gala', true, '--x.....'],
        ['Fuji', true, '-xxx....'],
        ['Pear', true, 'xxxxx...'],
        ['Apple', false, '-...x...'],
      ] as const) {
        const before = tree.selectedNodes;
        await click(part(name, 'marker'));
        expect(checked()).toBe(expected);
        tree.setSelection(before);
        node(name).selected = selected;
        await settle();
        expect(checked()).toBe(expected);
      }
      expect(part('Fruit', 'marker').querySelector('input')!.indeterminate).toBeTrue();
      host.data[0].children[1].children = [record('Bosc')];
      host.data[0].children = host.data[0].children.slice(1);
      await refresh();
      expect(tree.selectedNodes.map(({ data }) => data.name)).toEqual(['Fruit', 'Pear', 'Bosc']);
      tree.selectAll();
      tree.deselectAll([node('Fruit')]);
      expect(tree.selectedNodes.map(({ data }) => data.name)).toEqual(['Nuts', 'Pecan', 'Rice']);
    });

    it('selects with Ctrl, Shift and Space, and lets the app cancel or alter it', async () => {
      const { tree, node } = await renderTree('selection="BiState"');
      await click(row('Apple'), { ctrlKey: true });
      await click(row('Pear'), { shiftKey: true });
      await press('Space');
      expect(checked()).toBe('.xxx....');
      const once = tree.nodeSelection.subscribe(
        (args) => (
          expect([args.added, args.removed, args.oldSelection.length]).toEqual([[node('Pear')], [], 3]),
          (args.cancel = true)
        ),
      );
      await press('Space');
      once.unsubscribe();
      tree.nodeSelection.subscribe((args) => (args.newSelection = args.added));
      await click(part('Pecan', 'marker'));
      expect(checked()).toBe('......x.');
      tree.selection = 'Cascading';
      await settle();
      expect(checked()).toBe('.....xx.');
    });

    it('moves nodes by keyboard, keeping their focus and state', async () => {
      const { tree, host, node } = await renderTree('dragAndDrop selection="BiState"');
      tree.nodeDrop.subscribe((drop) => (host.data = moveTreeRecord(host.data, drop)));
      await click(part('Apple', 'marker'));
      for (const [key, order, level] of [
        ['Alt+ArrowDown', 'Fruit Pear Apple Gala Fuji Nuts Pecan Rice', '2'],
        ['Alt+ArrowLeft', 'Fruit Pear Apple Gala Fuji Nuts Pecan Rice', '1'],
        ['Alt+ArrowDown', 'Fruit Pear Nuts Pecan Apple Gala Fuji Rice', '1'],
        ['Alt+ArrowRight', 'Fruit Pear Nuts Pecan Apple Gala Fuji Rice', '2'],
        ['Alt+ArrowUp', 'Fruit Pear Nuts Apple Gala Fuji Pecan Rice', '2'],
      ]) {
        await press(key);
        expect([shown(), focused(), row('Apple').ariaLevel, node('Apple').selected]).toEqual([
          order,
          'Apple',
          level,
          true,
        ]);
      }
      expect(textOf(screen.getByRole('status'))).toBe('Apple is now 1 of 2, at level 2');
    });

    it('drags with an indicator, but never into its own branch or where the app refuses', async () => {
      const { tree } = await renderTree('dragAndDrop');
      const drops: unknown[] = [];
      tree.nodeDragMove.subscribe((args) => (args.cancel = args.target.data.name === 'Rice'));
      tree.nodeDrop.subscribe(({ node, parent, index }) => drops.push([node.data.name, parent?.data.name, index]));
      const point = (type, name, share) => {
        const { left, top, height } = row(name).getBoundingClientRect();
        row(name).dispatchEvent(
          new PointerEvent(type, { bubbles: true, clientX: left + 150, clientY: top + height * share }),
        );
      };
      for (const [target, share, indicator] of [
        ['Gala', 0.5, undefined],
        ['Rice', 0.5, undefined],
        ['Pecan', 0.5, 'inside'],
        ['Nuts', 0.1, 'before'],
        ['Pear', 0.9, 'after'],
      ] as const) {
        point('pointerdown', 'Apple', 0.5);
        point('pointermove', target, share);
        await settle();
        expect(row(target).dataset['drop']).toBe(indicator);
        point('pointerup', target, share);
      }
      point('pointerdown', 'Apple', 0.5);
      point('pointermove', 'Pecan', 0.5);
      await press('Escape', document.body);
      point('pointerup', 'Pecan', 0.5);
      expect(drops).toEqual([
        ['Apple', 'Pecan', 0],
        ['Apple', undefined, 1],
        ['Apple', 'Fruit', 1],
      ]);
    });
  });
}

describe('igx-tree-node', () => {
  it('cascades its bindings on first render, and reports the result', async () => {
    const { host } = await render(
      `<igx-tree selection="Cascading"><b>Stray</b>
        <igx-tree-node selected expanded>A<igx-tree-node [(selected)]="a1">A1</igx-tree-node></igx-tree-node>
        <igx-tree-node [(selected)]="b" [(expanded)]="open">B<igx-tree-node [selected]="b1" active>B1</igx-tree-node><igx-tree-node selected>B2</igx-tree-node></igx-tree-node>
      </igx-tree>`,
      [IgxTreeModule],
      { a1: false, b: false, b1: false, open: false },
    );
    expect([checked(), host.a1, host.b, host.open, screen.getByText('Stray').checkVisibility()]).toEqual([
      'xx-.x',
      true,
      false,
      true,
      false,
    ]);
    Object.assign(host, { b1: true, a1: false });
    await settle();
    expect([checked(), host.b]).toEqual(['..xxx', true]);
  });

  it('makes a link the tree item', async () => {
    const followed = jasmine.createSpy().and.returnValue(false);
    const { element } = await render(
      `<igx-tree aria-label="Pages"><igx-tree-node expanded>Docs<igx-tree-node><a igxTreeNodeLink href="#start" (click)="followed()">Start</a></igx-tree-node></igx-tree-node></igx-tree>`,
      [IgxTreeModule],
      { followed },
    );
    row('Docs').focus();
    await press('ArrowDown');
    await press('Enter');
    expect([
      document.activeElement!.tagName,
      row('Start').ariaLevel,
      row('Start').closest('igx-tree-row')!.role,
      followed.calls.count(),
    ]).toEqual(['A', '2', 'none', 1]);
    await expectAccessible(element);
  });

  it('takes templates, a density, and children on demand', async () => {
    const { host, element } = await render(
      `<igx-tree selection="BiState" displayDensity="compact">
        <ng-template igxTreeExpandIndicator let-expanded>{{ expanded ? 'v' : '>' }}</ng-template><ng-template igxTreeSelectMarker let-selected>[{{ selected }}]</ng-template>
        <igx-tree-node expandable [loading]="loading" (expandedChange)="loading = true">A @for (name of names; track name) { <igx-tree-node>{{ name }}</igx-tree-node> }</igx-tree-node>
      </igx-tree>`,
      [IgxTreeModule],
      { loading: false, names: [] },
    );
    const first = screen.getByRole('treeitem');
    expect([textOf(first), first.offsetHeight]).toEqual(['>[false]A', 32]);
    await press('ArrowRight', first);
    expect([first.ariaBusy, !!element.querySelector('igx-circular-bar')]).toEqual(['true', true]);
    Object.assign(host, { loading: false, names: ['B'] });
    await settle();
    expect(shown()).toBe('v[false]A [false]B');
  });

  const fade = useAnimation(animation([style({ opacity: '{{ from }}' }), animate('150ms', style({ opacity: 0 }))]), {
    params: { from: 0.5 },
  });
  for (const [name, closeAnimation, providers, property] of [
    ['by default', undefined, [], 'height'],
    ['with keyframes', { keyframes: [{ scale: 1 }, { scale: 0 }] }, [], 'scale'],
    ['with Angular metadata', fade, [provideAnimations(), provideIgxAnimations()], 'opacity'],
  ] as const) {
    it(`animates closing ${name}`, async () => {
      const animated = spyOn(Element.prototype, 'animate').and.callThrough();
      const { get } = await render(
        `<igx-tree [animationSettings]="{ closeAnimation }"><igx-tree-node expanded>A<igx-tree-node>B</igx-tree-node></igx-tree-node></igx-tree>`,
        [IgxTreeModule],
        { closeAnimation },
        [...providers],
      );
      get(IgxTreeComponent).nodes[0].collapse();
      await settle();
      expect(Object.keys(animated.calls.mostRecent().args[0]![0])).toContain(property);
      await waitFor(() => throwUnless(screen.getByText('B').checkVisibility()).toBeFalse());
    });
  }
});

describe('igx-tree with [data]', () => {
  const renderData = async (props: object, attributes = '') => {
    const rendered = await render(
      `<igx-tree [data]="data" selection="Cascading" style="height: 400px" ${attributes} />`,
      [IgxTreeModule],
      props,
    );
    return { ...rendered, tree: rendered.get(IgxTreeComponent) as IgxTreeComponent };
  };

  it('renders a viewport of 100,000 nodes, and reaches them all by key', async () => {
    const data = Array.from({ length: 1000 }, (_, a) =>
      record(`G${a}`, ...Array.from({ length: 99 }, (_, b) => record(`N${a}.${b}`))),
    );
    const { tree, element } = await renderData({ data });
    tree.expandAll();
    row('G0').focus();
    await press('End');
    await press('Space');
    expect([focused(), tree.selectedNodes.length, screen.getAllByRole('treeitem').length < 20]).toEqual([
      'N999.98',
      1,
      true,
    ]);
    element.querySelector('igx-display-container')!.scrollTop = 0;
    await settle();
    expect(row('G0').tabIndex).toBe(0);
    await press('ArrowLeft');
    expect([focused(), row('G999').ariaChecked]).toEqual(['G999', 'mixed']);
  });

  it('takes a chain 20,000 deep', async () => {
    let chain = record('leaf');
    for (let depth = 1; depth < 20_000; depth++) {
      chain = record('link', chain);
    }
    const { tree } = await renderData({ data: [chain] });
    tree.nodes.at(-1)!.selected = true;
    expect(tree.selectedNodes.length).toBe(20_000);
  });

  it('keeps state by key, and reports a cycle', async () => {
    const { tree, host } = await renderData({ data: createData() }, 'primaryKey="name"');
    tree.nodes[2].active = tree.nodes[2].selected = true;
    host.data = createData();
    host.data[2].children.push(host.data[2]);
    await settle();
    expect([shown(), checked()]).toEqual(['Fruit Apple Gala Fuji Pear Nuts Rice', '--x....']);
    expect(takeErrors()).toEqual([jasmine.stringMatching(/igx-tree: the key Rice occurs twice/)]);
  });

  it('loads children on demand, and again after a failure', async () => {
    const requests: any[] = [];
    const load = () => new Promise((resolve, reject) => requests.push({ resolve, reject }));
    await renderData(
      { data: [{ name: 'Remote' }], load, has: ({ name }) => name === 'Remote' },
      '[loadChildren]="load" [hasChildren]="has"',
    );
    await click(part('Remote', 'marker'));
    await press('ArrowRight');
    expect(row('Remote').ariaBusy).toBe('true');
    requests[0].reject(new Error('offline'));
    await settle();
    expect([row('Remote').ariaExpanded, takeErrors()]).toEqual([
      'false',
      [jasmine.stringMatching(/loadChildren failed: offline/)],
    ]);
    await press('ArrowRight');
    requests[1].resolve([{ name: 'Child' }]);
    await settle();
    expect([shown(), checked(), row('Remote').ariaBusy]).toEqual(['Remote Child', 'xx', null]);
  });
});

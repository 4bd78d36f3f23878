import * as kindling from 'kindling-ui';
import { render, screen, settle, textOf } from '../../test-support';

const each = (item: string) => `@for (name of names; track name) { ${item} }`;
const TEMPLATES = {
  list: `<igx-list>${each('<igx-list-item>{{ name }}</igx-list-item>')}</igx-list>`,
  'list with buttons': `<igx-list>${each('<igx-list-item><button igxListAction>{{ name }}</button></igx-list-item>')}</igx-list>`,
  'virtual list':
    '<igx-list><igx-list-item *igxFor="let name of names; containerSize: 200">{{ name }}</igx-list-item></igx-list>',
  'chips area': `<igx-chips-area>${each('<igx-chip>{{ name }}</igx-chip>')}</igx-chips-area>`,
  'set of tabs': `<igx-tabs>${each('<igx-tab-item [label]="name" [selected]="name === \'B\'" />')}</igx-tabs>`,
  tree: `<igx-tree>${each('<igx-tree-node>{{ name }}</igx-tree-node>')}</igx-tree>`,
  'tree from data': '<igx-tree [data]="names" [nodeText]="same" style="height: 200px" />',
  accordion: `<igx-accordion>${each('<igx-expansion-panel><igx-expansion-panel-header>{{ name }}</igx-expansion-panel-header></igx-expansion-panel>')}</igx-accordion>`,
  'button group': `<igx-buttongroup>${each('<button igxButton>{{ name }}</button>')}</igx-buttongroup>`,
};
const IMPORTS = [
  kindling.IgxAccordionModule,
  kindling.IgxButtonGroupModule,
  kindling.IgxButtonModule,
  kindling.IgxChipsModule,
  kindling.IgxExpansionPanelModule,
  kindling.IgxForOfModule,
  kindling.IgxListModule,
  kindling.IgxTabsModule,
  kindling.IgxTreeModule,
];

async function focusB(template: string) {
  const rendered = await render(template, IMPORTS, { names: ['A', 'B', 'C'], same: (name) => name });
  screen.getByText('B').closest<HTMLElement>('button, [tabindex]')!.focus();
  await settle();
  return rendered;
}

describe('focus, when its item is removed', () => {
  for (const [kind, template] of Object.entries(TEMPLATES)) {
    it(`goes to the next item of a ${kind}, then to the one before, and stays inside at last`, async () => {
      const { host, element } = await focusB(template);
      for (const names of [['A', 'C'], ['A']]) {
        host.names = names;
        await settle();
        expect(textOf(document.activeElement)).toBe(names.at(-1));
      }
      host.names = [];
      await settle();
      expect(element.contains(document.activeElement)).toBeTrue();
    });
  }

  it('is left to a list in a tab, and goes to the header when the tab itself goes', async () => {
    const { host } = await focusB(
      `<igx-tabs>@if (names.length) { <igx-tab-item label="First">${TEMPLATES.list}</igx-tab-item> }<igx-tab-item label="Last" /></igx-tabs>`,
    );
    for (const [names, focused] of [
      [['A', 'C'], 'C'],
      [[], 'Last'],
    ] as const) {
      host.names = names;
      await settle();
      expect(textOf(document.activeElement)).toBe(focused);
    }
  });

  it('is not taken back once the user has left', async () => {
    const { host } = await focusB(TEMPLATES.list);
    (document.activeElement as HTMLElement).blur();
    await settle();
    host.names = ['A'];
    await settle();
    expect(document.activeElement).toBe(document.body);
  });

  it('comes back from a dialog that asked whether to remove it', async () => {
    const { host, element } = await focusB(`${TEMPLATES.list}<dialog><button>Yes</button></dialog>`);
    const dialog = element.querySelector('dialog')!;
    dialog.showModal();
    await settle();
    host.names = ['A', 'C'];
    dialog.close();
    await settle();
    expect(textOf(document.activeElement)).toBe('C');
  });
});

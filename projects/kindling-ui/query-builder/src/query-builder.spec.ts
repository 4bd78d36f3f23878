import { NgTemplateOutlet } from '@angular/common';
import { FormsModule } from '@angular/forms';
import * as fc from 'fast-check';
import { EntityType, FilteringExpressionsTree, FilteringLogic, IgxNumberFilteringOperand } from 'kindling-ui/core';
import { IGX_QUERY_BUILDER_DIRECTIVES, IgxQueryBuilderComponent } from 'kindling-ui/query-builder';
import { SEEDED, click, expectAccessible, render, screen, settle, takeErrors, textOf } from '../../test-support';
import { button, record, type } from '../../test-support/grid';
import { addCondition, inputsOf, last, outline, tree } from '../../test-support/queries';

const { And, Or } = FilteringLogic;
const ORDERS: EntityType = {
  name: 'Orders',
  fields: [
    { field: 'customerId', label: 'Customer' },
    { field: 'total', dataType: 'currency' },
    { field: 'placed', dataType: 'dateTime', pipeArgs: { timezone: 'Asia/Tokyo' } },
    { field: 'day', dataType: 'date' },
    { field: 'slot', dataType: 'time' },
    { field: 'paid', dataType: 'boolean' },
  ],
};
const CUSTOMERS: EntityType = { name: 'Customers', fields: [{ field: 'name' }, { field: 'customerId' }] };

async function setUp(props: object = {}, attributes = '', content = '') {
  const rendered = await render(
    `<igx-query-builder [entities]="entities" [(expressionTree)]="tree" ${attributes}>${content}</igx-query-builder>`,
    [IGX_QUERY_BUILDER_DIRECTIVES, FormsModule, NgTemplateOutlet],
    { entities: [{ ...ORDERS, name: '' }], tree: null, ...props },
  );
  return { ...rendered, builder: rendered.get(IgxQueryBuilderComponent) };
}

describe('igx-query-builder', () => {
  it('builds nested groups, and keeps focus where the user works', async () => {
    const { host, element } = await setUp({}, '', '<igx-query-builder-header title="Find orders" />');
    await addCondition('total', 'greaterThan', '0');
    await click(button('Add a group'));
    expect(document.activeElement).toBe(last('combobox', 'Field'));
    await type('paid', last('combobox', 'Field'));
    await addCondition(
      'customerId',
      'startsWith',
      '<b>',
      screen.getByRole('group', { name: 'Any of these must match' }),
    );
    expect(outline(host.tree)).toBe('(total greaterThan 0 and (paid true or customerId startsWith "<b>"))');
    expect(host.tree.filteringOperands[0].condition).toBe(
      IgxNumberFilteringOperand.instance().condition('greaterThan'),
    );
    await expectAccessible(screen.getByRole('group', { name: 'Find orders' }));

    await click(screen.getAllByRole('button', { name: 'Or' })[0]);
    await click(button('Remove the group'));
    expect([host.tree.operator, outline(host.tree), inputsOf(element)]).toEqual([
      Or,
      '(total greaterThan 0)',
      ['total', 'greaterThan', '0'],
    ]);
    expect(document.activeElement).toBe(button('Add a condition'));
  });

  it("reads numbers in its locale, and dates in a field's time zone", async () => {
    const { host, builder, element } = await setUp({}, 'locale="de"');
    await addCondition('total', 'equals', '1.234,5');
    await addCondition('total', 'equals', '9007199254740993');
    await addCondition('placed', 'after', '2024-03-10T09:00');
    await addCondition('day', 'before', '2024-03-10');
    await addCondition('slot', 'at', '08:30');
    expect(host.tree.filteringOperands.map(({ searchVal }) => searchVal)).toEqual([
      1234.5,
      '9007199254740993',
      new Date('2024-03-10T00:00Z'),
      new Date(2024, 2, 10),
      '08:30',
    ]);
    host.tree = JSON.parse(JSON.stringify(host.tree));
    await settle();
    builder.discard();
    await settle();
    expect(inputsOf(element).filter((_, at) => at % 3 === 2)).toEqual([
      '1234,5',
      '9007199254740993',
      '10.03.2024 09:00',
      '10.03.2024',
      '08:30',
    ]);
  });

  it('leaves unfinished conditions out of the tree, and points them out on commit', async () => {
    const { host, builder, element } = await setUp();
    await addCondition('total', 'equals', 'ten');
    expect(textOf(screen.getByRole('alert'))).toBe('Enter a number such as 1234.5');
    await type('10', last('textbox', 'Value'));
    await addCondition('customerId', 'contains');
    expect([outline(host.tree), builder.canCommit(), screen.queryByRole('alert')]).toEqual([
      '(total equals 10)',
      false,
      null,
    ]);
    expect(() => builder.commit()).toThrowError(/igx-query-builder: commit\(\) found a condition without a value/);
    expect(document.activeElement).toBe(screen.getByRole('textbox', { description: 'Enter a value' }));
    await expectAccessible(element);
    builder.discard();
    await settle();
    await click(button('Add a condition'));
    builder.commit();
    await settle();
    expect(inputsOf(element)).toEqual(['total', 'equals', '10']);
  });

  it('keeps the input that is being typed in when the app hands back a copy, or new entities', async () => {
    const { host, element } = await setUp();
    await addCondition('customerId', 'contains');
    await addCondition('total', 'equals', '1.');
    const input = last('textbox', 'Value');
    input.focus();
    host.tree = JSON.parse(JSON.stringify(host.tree));
    host.entities = structuredClone(host.entities);
    await settle();
    expect([document.activeElement, inputsOf(element)]).toEqual([
      input,
      ['customerId', 'contains', '', 'total', 'equals', '1.'],
    ]);
  });

  it('keeps the input when keys come faster than frames', async () => {
    const { host } = await setUp();
    await addCondition('customerId', 'contains');
    const input = last('textbox', 'Value');
    for (const text of ['a', 'ab', 'abc']) {
      input.value = text;
      input.dispatchEvent(new Event('input'));
    }
    await settle();
    expect([input.isConnected, outline(host.tree)]).toEqual([true, '(customerId contains "abc")']);
  });

  it('keeps the condition and value through fields of the same kind only', async () => {
    const { element } = await setUp({ entities: [{ name: '', fields: [...CUSTOMERS.fields, ORDERS.fields[1]] }] });
    await addCondition('name', 'endsWith', 'x');
    await type('customerId', last('combobox', 'Field'));
    expect(inputsOf(element)).toEqual(['customerId', 'endsWith', 'x']);
    await type('total', last('combobox', 'Field'));
    expect(inputsOf(element)).toEqual(['total', 'equals', '']);
  });

  it('builds sub-queries, and asks before a change of entity removes conditions', async () => {
    const { host, element, builder } = await setUp({ entities: [CUSTOMERS, ORDERS] });
    await type('Customers', last('combobox', 'From'));
    await click(screen.getByRole('checkbox', { name: 'customerId' }));
    await addCondition('customerId', 'notInQuery');
    await type('Orders', last('combobox', 'From'));
    await addCondition('paid', 'false', undefined, screen.getByRole('group', { name: 'Sub-query' }));
    const built = 'Customers[name](customerId notInQuery Orders[customerId](paid false))';
    expect(outline(host.tree)).toBe(built);

    const changes = record(builder, 'expressionTreeChange');
    const from = screen.getAllByRole<HTMLSelectElement>('combobox', { name: 'From' })[0];
    await type('Orders', from);
    await expectAccessible(element);
    await click(button('Cancel'));
    expect([from.value, changes.length]).toEqual(['Customers', 0]);
    await type('Orders', from);
    await click(button('Change'));
    expect([outline(host.tree), document.activeElement]).toEqual([
      'Orders[customerId,total,placed,day,slot,paid]()',
      from,
    ]);
  });

  it('offers child entities, and can lock or skip the choices of the outermost query', async () => {
    const { host } = await setUp(
      {
        entities: [{ ...CUSTOMERS, childEntities: [ORDERS, CUSTOMERS] }],
        tree: new FilteringExpressionsTree(And, undefined, 'Customers', ['*']),
      },
      'disableEntityChange disableReturnFieldsChange [showEntityChangeDialog]="false"',
    );
    const locked = [last('combobox', 'From'), ...screen.getAllByRole<HTMLInputElement>('checkbox', { checked: true })];
    expect(locked.map(({ disabled }) => disabled)).toEqual([true, true, true]);
    await addCondition('name', 'inQuery');
    await addCondition('paid', 'true', undefined, screen.getByRole('group', { name: 'Sub-query' }));
    await type('total', last('combobox', 'Return field'));
    expect(outline(host.tree)).toBe('Customers[*](name inQuery Orders[total](paid true))');
    await type('Customers', last('combobox', 'From'));
    expect(outline(host.tree)).toBe('Customers[*](name inQuery Customers[name]())');
  });

  it('takes a template for the value', async () => {
    const { host } = await setUp(
      {},
      '',
      `<ng-template igxQueryBuilderSearchValue let-search let-field="selectedField" let-name="selectedCondition" let-plain="defaultSearchValueTemplate">
        @if (field.field === 'customerId') { <input [attr.aria-label]="name" [(ngModel)]="search.value" /> }
        @else { <ng-container *ngTemplateOutlet="plain" /> }
      </ng-template>`,
    );
    await addCondition('total', 'equals', '3');
    await addCondition('customerId', 'equals');
    await type('ALFKI', last('textbox', 'equals'));
    expect(outline(host.tree)).toBe('(total equals 3 and customerId equals "ALFKI")');
  });

  it('gives back any tree as it came, also with fields and conditions that it does not offer', async () => {
    const { host, fixture } = await setUp();
    const own = { name: 'odd', isUnary: true, logic: (value: number) => value % 2 === 1 };
    const expression = fc.oneof(
      fc.record({ fieldName: fc.constant('total'), conditionName: fc.constant('lessThan'), searchVal: fc.double() }),
      fc.record({ fieldName: fc.constant('gone'), conditionName: fc.constant('like'), searchVal: fc.string() }),
      fc.record({ fieldName: fc.constant('placed'), conditionName: fc.constant('after'), searchVal: fc.date() }),
      fc.constant({ fieldName: 'customerId', conditionName: 'in', searchVal: new Set(['a', null]), ignoreCase: true }),
      fc.constant({ fieldName: 'total', condition: own }),
    );
    const groupOf = (node: fc.Arbitrary<any>) =>
      fc
        .tuple(fc.constantFrom(And, Or), fc.array(node, { minLength: 1, maxLength: 3 }))
        .map(([by, all]) => tree(by, ...all));
    const subQuery = groupOf(expression).map((searchTree) => ({
      fieldName: 'day',
      conditionName: 'inQuery',
      searchTree,
    }));
    fc.assert(
      fc.property(groupOf(fc.oneof(expression, groupOf(expression), subQuery)), (given) => {
        host.tree = given;
        fixture.detectChanges();
        const before = outline(given);
        fixture.nativeElement.querySelector('[aria-pressed=false]').click();
        return (
          host.tree.operator !== given.operator &&
          outline({ ...host.tree, operator: given.operator }) === before &&
          outline(given) === before
        );
      }),
      { ...SEEDED, numRuns: 40 },
    );
    expect(host.tree).toBeInstanceOf(FilteringExpressionsTree);
  });

  it('reports what it cannot show', async () => {
    const { host } = await setUp({ entities: [{ name: 'Orders' }], tree: { filteringOperands: [null] } });
    expect(takeErrors().sort()).toEqual([
      jasmine.stringMatching(/igx-query-builder: \[entities\] is no list of entities/),
      jasmine.stringMatching(/igx-query-builder: \[expressionTree\] is no expression tree/),
    ]);
    host.entities = [ORDERS, CUSTOMERS];
    host.tree = new FilteringExpressionsTree(And, undefined, 'Order');
    await settle();
    expect(takeErrors()).toEqual([
      jasmine.stringMatching(/"Order", which is no entity. Use one of: Orders, Customers/),
    ]);
  });
});

import {
  Component,
  Directive,
  EnvironmentInjector,
  EventEmitter,
  Input,
  OnInit,
  ViewChild,
  computed,
  createComponent,
  effect,
  forwardRef,
  isSignal,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import * as kindling from 'kindling-ui';
import { follow, reactive } from 'kindling-ui/internal';
import { click, render, screen, settle, textOf } from '../../test-support';

@Directive()
class Greeter implements OnInit {
  @Input() name = 'world';
  readonly greeting = computed(() => `Hello ${this.name}`);
  firstGreeting = '';

  constructor() {
    reactive(this, ['name']);
  }

  ngOnInit() {
    this.firstGreeting = this.greeting();
  }
}

@Component({ selector: 'test-redeclaring', template: '{{ greeting() }}' })
class Redeclaring extends Greeter {
  override name = 'Ada';
}

/** What `override name = 'Ada'` compiles to without useDefineForClassFields. */
@Component({ selector: 'test-assigning', template: '{{ greeting() }}' })
class Assigning extends Greeter {
  constructor() {
    super();
    this.name = 'Ada';
  }
}

@Component({
  selector: 'test-price-column',
  template: '',
  providers: [{ provide: kindling.IgxColumnComponent, useExisting: forwardRef(() => PriceColumn) }],
})
class PriceColumn extends kindling.IgxColumnComponent {
  override header = 'Price';
}

@Component({
  selector: 'test-field-column',
  template: '',
  providers: [{ provide: kindling.IgxColumnComponent, useExisting: forwardRef(() => FieldColumn) }],
})
class FieldColumn extends kindling.IgxColumnComponent {
  override field = 'price';
}

describe('reactive', () => {
  it('tracks plain fields, and leaves signals, outputs and unnamed fields alone', () => {
    const all = { count: 1, state: signal(0), changed: new EventEmitter() };
    const some = { named: 1, other: 1 };
    reactive(all);
    reactive(some, ['named']);
    const accessors = (object) => Object.keys(object).filter((name) => isAccessor(object, name));
    expect([accessors(all), accessors(some)]).toEqual([['count'], ['named']]);
    // @ts-expect-error A misspelt name must not compile.
    reactive(some, ['nmaed']);
  });

  it('reruns an effect for a new value and for the same object, but not for the same primitive', () => {
    const state = { count: 1, list: [1] };
    reactive(state);
    const seen: string[] = [];
    TestBed.runInInjectionContext(() => effect(() => seen.push(`${state.count}: ${state.list}`)));
    const changeInPlace = () => (state.list = Object.assign(state.list, [5]));
    for (const change of [() => 0, () => (state.count = 2), () => (state.count = 2), changeInPlace]) {
      change();
      TestBed.tick();
    }
    expect(seen).toEqual(['1: 1', '2: 1', '2: 5']);
  });

  it('keeps the values of two instances apart, also after one is assigned to the other', () => {
    const [first, second] = [{ width: 1 }, { width: 2 }];
    [first, second].forEach((each) => reactive(each));
    Object.assign(second, first);
    first.width = 3;
    expect([first.width, second.width]).toEqual([3, 1]);
  });

  it('lets a copy follow its original, and keep its own value until the original changes', () => {
    const [original, copy] = [{ width: 1 }, { width: 0 }];
    reactive(original);
    follow(copy, original);
    expect(copy.width).toBe(1);
    copy.width = 2;
    expect([copy.width, original.width]).toEqual([2, 1]);
    original.width = 3;
    expect(copy.width).toBe(3);
  });

  for (const [tag, type] of [
    ['test-redeclaring', Redeclaring],
    ['test-assigning', Assigning],
  ] as const) {
    it(`repaints every ${tag} subclass, also through what ngOnInit computed`, async () => {
      const { all, element } = await render(`<${tag} />, <${tag} name="Bo" />, <${tag} [name]="'Cy'" />`, [type]);
      expect(all(type).map((each) => each.firstGreeting)).toEqual(['Hello Ada', 'Hello Bo', 'Hello Cy']);
      all(type).forEach((each) => (each.name += '!'));
      await settle();
      expect(textOf(element)).toBe('Hello Ada!, Hello Bo!, Hello Cy!');
    });
  }

  it('repaints a redeclared column input in a grid, and in the child grids that copy the column', async () => {
    await render(
      `<button (click)="outer.header = 'Cost'; inner.header = 'Cost'">Rename</button>
      <igx-hierarchical-grid expandChildren height="400px" [data]="[{ price: 1, parts: [{ price: 2 }] }]">
        <test-price-column #outer field="price" />
        <igx-row-island key="parts"><test-price-column #inner field="price" /></igx-row-island>
      </igx-hierarchical-grid>`,
      [kindling.IgxHierarchicalGridModule, PriceColumn],
    );
    expect(screen.getAllByRole('columnheader', { name: 'Price' }).length).toBe(2);
    await click(screen.getByRole('button', { name: 'Rename' }));
    expect(screen.getAllByRole('columnheader', { name: 'Cost' }).length).toBe(2);
  });

  it('follows a redeclared input in each new grid, also when the inputs of the grid name the column', async () => {
    await render(
      `@for (each of [1, 2]; track each) {
        <button (click)="column.field = 'cost'">Rename</button>
        <igx-grid height="200px" primaryKey="price" [data]="[{ price: 1, cost: 7 }]" [selectedRows]="[1]"
          [sortingExpressions]="[{ fieldName: 'price', dir: 1 }]"><test-field-column #column /></igx-grid>
      }`,
      [kindling.IgxGridModule, FieldColumn],
    );
    expect(screen.getAllByRole('gridcell', { name: '1' }).length).toBe(2);
    for (const button of screen.getAllByRole('button', { name: 'Rename' })) {
      await click(button);
    }
    expect(screen.getAllByRole('gridcell', { name: '7' }).length).toBe(2);
  });
});

function isAccessor(object: object | null, name: string): boolean {
  const field = object && Object.getOwnPropertyDescriptor(object, name);
  return field ? !!field.set : !!object && isAccessor(Object.getPrototypeOf(object), name);
}

describe('every input of every component', () => {
  /** Everything that a part may inject. Each part is made inside all of them. */
  const PARENTS =
    'igx-hierarchical-grid igx-grid-excel-style-filtering igx-grid-toolbar igx-action-strip igx-tabs igx-tab-item igx-tree igx-tree-node igx-list igx-select igx-expansion-panel igx-stepper igx-step igx-splitter igx-bottom-nav igx-bottom-nav-item'.split(
      ' ',
    );
  /** Inputs that paint nothing, because they are read when an event or a call needs them, or only at the start. */
  const NOT_PAINTED = [
    /^IgxColumn\w+ValidatorDirective/,
    /^Igx(Cell|Row)InteractionDirective/,
    /^Igx(Drag|Drop|GridState|Ripple|TextSelection)Directive/,
    /^Igx(GridToolbar|GridToolbarAdvancedFiltering|TreeGridGroupByArea)Component\d*\.grid$/,
    /^IgxRowIslandComponent\d*\.selectedRows$/,
    /^IgxTreeNodeLinkDirective\d*\.givenNode$/,
  ];
  const definitionOf = (type) => Object.hasOwn(type, 'ɵfac') && (type.ɵcmp ?? type.ɵdir);
  const types = Object.values<any>(kindling).filter((type) => definitionOf(type)?.selectors?.length);

  function markupOf([tag, ...attributes]: string[]) {
    const names = attributes.filter((name, index) => index % 2 === 0 && typeof name === 'string');
    const element = tag || (/For|Template|MenuItem/.test(names.join()) ? 'ng-template' : 'input');
    return `<${element} ${names.join(' ')}>${element === 'input' ? '' : `</${element}>`}`;
  }

  it('is an accessor or a signal, so that assigning it repaints', () => {
    const withInputs = types.filter((type) => Object.keys(definitionOf(type).inputs).length > 0);
    const parts = withInputs.map((type) => markupOf(definitionOf(type).selectors[0])).join('');
    const template = PARENTS.reduceRight((inner, tag) => `<${tag}>${inner}</${tag}>`, parts);
    class Host {}
    withInputs.forEach((type, index) => ViewChild(type, { static: true, read: type })(Host.prototype, `part${index}`));
    const host = createComponent(Component({ template, imports: types })(Host), {
      environmentInjector: TestBed.inject(EnvironmentInjector),
    });
    const plainInputs = withInputs.flatMap((type, index) => {
      const instance = host.instance[`part${index}`];
      return Object.values<any>(definitionOf(type).inputs)
        .map(([field]) => field)
        .filter((field) => !isAccessor(instance, field) && !isSignal(instance[field]))
        .map((field) => `${type.name}.${field}`);
    });
    host.destroy();
    expect(withInputs.length).toBeGreaterThan(50);
    expect(plainInputs.filter((name) => !NOT_PAINTED.some((pattern) => pattern.test(name)))).toEqual([]);
  });
});

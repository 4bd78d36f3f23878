import { Directive, DoCheck, Input, OnDestroy, inject } from '@angular/core';
import { SearchChoices } from 'kindling-ui/core';
import { IgxColumnComponent } from 'kindling-ui/grids/kernel';
import { Untyped, injectReporter, reactive } from 'kindling-ui/internal';
import { Observable } from 'rxjs';
import { Lookup } from './lookup';
import { watchLookups } from './watch-lookups';

/** The choices of a lookup column, now or later. */
export type ColumnChoices = readonly unknown[] | PromiseLike<readonly unknown[]> | Observable<readonly unknown[]>;

/** Makes a lookup column: its records hold keys, and users see and type labels. */
@Directive({ selector: 'igx-column[choices], igx-column[searchChoices]', exportAs: 'igxChoices' })
export class IgxColumnChoicesDirective<T = Untyped> implements DoCheck, OnDestroy {
  /** A function is first called when its choices are needed, and gets the record. */
  @Input() choices: ColumnChoices | ((record: T) => ColumnChoices | null | undefined) | null | undefined;
  /** In place of `choices`: searches a server as the user types, and gets the labels of stored keys. */
  @Input() searchChoices: SearchChoices | null | undefined;
  /** The field of a choice that is stored. Without it, the choice itself is. */
  @Input() valueKey: string | null | undefined;
  /** The field of a choice that is shown. Without it, the key is. */
  @Input() displayKey: string | null | undefined;
  /** The fields of the record that a `choices` function reads. It is called once for each set of their values. */
  @Input() dependsOn: string | readonly string[] | null | undefined;
  /** With a `dataSource`, the server's field that holds the label, and by which it sorts, groups and filters. */
  @Input() labelField: string | null | undefined;

  readonly #lookup: Lookup<T>;

  constructor() {
    reactive(this);
    const column = inject<IgxColumnComponent<T>>(IgxColumnComponent);
    this.#lookup = new Lookup(column, () => this, injectReporter('igx-column'));
    const choices = { feature: watchLookups, lookupOf: (): Lookup<T> => this.#lookup };
    column.supply('choices', () => choices);
  }

  ngDoCheck(): void {
    this.#lookup.connect();
  }

  ngOnDestroy(): void {
    this.#lookup.destroy();
  }

  /** The label of a key among a record's choices, for a cell template. A key without a choice is its own label. */
  labelOf(key: unknown, record: T): string {
    return this.#lookup.labelOf(key, record);
  }
}

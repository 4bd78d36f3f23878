import { Directive, DoCheck, Input, OnDestroy, inject } from '@angular/core';
import { IgxColumnComponent, injectParentGrid, installSharedFeature } from 'kindling-ui/grids/kernel';
import { Untyped, injectReporter, reactive } from 'kindling-ui/internal';
import { Observable } from 'rxjs';
import { ChoiceEditorComponent } from './choice-editor.component';
import { showLoadFailures } from './load-failures';
import { Lookup } from './lookup';

/** The choices of a lookup column, now or later. */
export type ColumnChoices = readonly unknown[] | PromiseLike<readonly unknown[]> | Observable<readonly unknown[]>;

/** Makes a lookup column: its records hold keys, and users see and type labels. */
@Directive({ selector: 'igx-column[choices]', exportAs: 'igxChoices' })
export class IgxColumnChoicesDirective<T = Untyped> implements DoCheck, OnDestroy {
  /** A function is first called when its choices are needed, and gets the record. */
  @Input() choices: ColumnChoices | ((record: T) => ColumnChoices | null | undefined) | null | undefined;
  /** The field of a choice that is stored. Without it, the choice itself is. */
  @Input() valueKey: string | null | undefined;
  /** The field of a choice that is shown. Without it, the key is. */
  @Input() displayKey: string | null | undefined;
  /** The fields of the record that a `choices` function reads. It is called once for each set of their values. */
  @Input() dependsOn: string | readonly string[] | null | undefined;
  /** With a `dataSource`, the server's field that holds the label, and by which it sorts, groups and filters. */
  @Input() labelField: string | null | undefined;

  readonly #column = inject<IgxColumnComponent<T>>(IgxColumnComponent);
  readonly #lookup: Lookup<T>;

  constructor() {
    reactive(this);
    const report = injectReporter('igx-column');
    const grid = injectParentGrid('igx-column');
    this.#lookup = new Lookup({
      column: this.#column,
      settings: this,
      hasSource: () => !!grid.parts?.store.remote()?.loader,
      report: (cause, fix) => report(`in "${this.#column.field}", ${cause}`, fix),
      editor: ChoiceEditorComponent,
    });
    installSharedFeature(showLoadFailures);
  }

  /** At each check, because the column's own bindings may have replaced these. */
  ngDoCheck(): void {
    const column = this.#column;
    column.lookup ??= this.#lookup;
    // Labels are text, whatever the keys are. As a formatter, they reach cells, search and exports.
    column.dataType = 'string';
    column.formatter ??= (key, record) => this.labelOf(key, record);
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

import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { IgxDropDownItemComponent } from 'kindling-ui/drop-down';
import { ItemCollection, reactive } from 'kindling-ui/internal';

/** One choice of a select. */
@Component({
  selector: 'igx-select-item',
  template: `
    <ng-content select="igx-prefix, [igxPrefix]" />
    <span class="igx-drop-down__text"><ng-content /></span>
    <ng-content select="igx-suffix, [igxSuffix]" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [
    { provide: IgxDropDownItemComponent, useExisting: IgxSelectItemComponent },
    { provide: ItemCollection, useValue: null },
  ],
})
export class IgxSelectItemComponent extends IgxDropDownItemComponent {
  /** What the closed select shows for it, and typeahead matches, in place of its content. */
  @Input() text: string | null | undefined;

  constructor() {
    super();
    reactive(this);
  }

  override get itemText(): string {
    return this.text ?? super.itemText;
  }
}

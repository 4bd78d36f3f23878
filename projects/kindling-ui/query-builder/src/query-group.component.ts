import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  ElementRef,
  EventEmitter,
  Output,
  computed,
  inject,
  input,
  viewChild,
} from '@angular/core';
import { FilteringLogic } from 'kindling-ui/core';
import { GlyphComponent, fill } from 'kindling-ui/internal';
import { Group, QueryRule } from './query';
import { QueryRuleComponent } from './query-rule.component';
import { QuerySourceComponent } from './query-source.component';

/** An And or Or group, with its rules, their sub-queries and its inner groups. */
@Component({
  selector: 'igx-query-group',
  imports: [GlyphComponent, QueryRuleComponent, QuerySourceComponent],
  templateUrl: './query-group.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'group',
    class: 'igx-query-builder__group',
    '[class.igx-query-builder__group--or]': 'isOr()',
    '[attr.aria-label]': 'description()',
  },
})
export class QueryGroupComponent {
  readonly group = input.required<Group>();
  @Output() readonly remove = new EventEmitter<void>();

  protected readonly strings = computed(() => this.group().query.context.strings());
  protected readonly isOr = computed(() => this.group().operator() === FilteringLogic.Or);
  protected readonly description = computed(() =>
    this.isOr() ? this.strings().igx_query_builder_match_any : this.strings().igx_query_builder_match_all,
  );
  protected readonly logic = FilteringLogic;
  protected readonly fill = fill;

  private readonly list = viewChild.required<ElementRef<HTMLElement>>('list');
  private readonly addButton = viewChild.required<ElementRef<HTMLElement>>('add');
  private readonly changeDetector = inject(ChangeDetectorRef);

  protected isGroup(item: QueryRule | Group): item is Group {
    return item instanceof Group;
  }

  protected setOperator(operator: FilteringLogic): void {
    this.group().operator.set(operator);
    this.group().query.context.changed();
  }

  protected addRule(): void {
    this.group().addRule();
    this.focusLastItem();
  }

  protected addGroup(): void {
    this.group().addGroup();
    this.focusLastItem();
  }

  protected removeItem(item: QueryRule | Group): void {
    this.addButton().nativeElement.focus();
    this.group().remove(item);
    this.group().query.context.changed();
  }

  private focusLastItem(): void {
    this.changeDetector.detectChanges();
    this.list().nativeElement.lastElementChild?.querySelector('select')?.focus();
  }
}

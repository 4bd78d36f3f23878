import {
  ChangeDetectionStrategy,
  Component,
  EventEmitter,
  Input,
  Output,
  TemplateRef,
  booleanAttribute,
  contentChildren,
  linkedSignal,
} from '@angular/core';
import { Length, Untyped, reactive } from 'kindling-ui/internal';
import { movableList } from './column-order';
import { ColumnState } from './column-state';
import { IgxColumnComponent } from './column.component';

/** A header over several columns. */
@Component({
  selector: 'igx-column-group',
  template: '',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: IgxColumnComponent, useExisting: IgxColumnGroupComponent }],
})
export class IgxColumnGroupComponent<T = Untyped> extends IgxColumnComponent<T> {
  /** Gives it a toggle, which switches between its columns by their `visibleWhenCollapsed`. */
  @Input({ transform: booleanAttribute }) override collapsible = false;
  /** Whether a `collapsible` group is open. It can be bound both ways. */
  @Input({ transform: booleanAttribute }) expanded = true;
  /** Replaces the picture of the group's toggle. */
  @Input() collapsibleIndicatorTemplate: TemplateRef<Untyped> | null | undefined;
  /** Emits the new state, for `[(expanded)]`. */
  @Output() readonly expandedChange = new EventEmitter<boolean>();

  override readonly columnGroup: boolean = true;

  /** @internal */
  readonly declared = contentChildren<IgxColumnComponent<T>>(IgxColumnComponent);
  /** @internal In a child grid, it gives the copies of the island's columns. */
  ownMembers: () => readonly IgxColumnComponent<T>[] = this.declared;
  /** @internal */
  override readonly members = movableList<ColumnState<T>>(() => this.ownMembers());

  constructor() {
    super();
    reactive(this, ['collapsible', 'expanded', 'collapsibleIndicatorTemplate']);
  }

  /** @internal It must keep a column in both states, or its own header and toggle would go. */
  override isCollapsed(): boolean | undefined {
    const whenCollapsed = this.members().flatMap((member) => (member.hidden ? [] : [member.visibleWhenCollapsed]));
    const keepsOne = whenCollapsed.some((shown) => shown !== false) && whenCollapsed.some((shown) => shown !== true);
    return this.collapsible && keepsOne && whenCollapsed.some((shown) => shown !== undefined)
      ? !this.expanded
      : undefined;
  }

  /** @internal */
  override setExpanded(expanded: boolean): void {
    if (this.isCollapsed() === expanded) {
      this.expanded = expanded;
      this.expandedChange.emit(expanded);
    }
  }
}

/** A block of a multi-row layout. Its columns say where they stand in it. */
@Component({
  selector: 'igx-column-layout',
  template: '',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: IgxColumnComponent, useExisting: IgxColumnLayoutComponent }],
})
export class IgxColumnLayoutComponent<T = Untyped> extends IgxColumnGroupComponent<T> {
  /** Whether this is an `igx-column-layout`. */
  override readonly columnLayout: boolean = true;

  /** @internal */
  override readonly resizedTracks = linkedSignal<unknown, readonly Length[] | null>({
    source: () => this.members().map(({ width, colStart, colEnd }) => [width, colStart, colEnd]),
    computation: () => null,
  });
}

import { Directive, EventEmitter, Input, Output, Renderer2, effect, inject } from '@angular/core';
import { CellType, Hit, RowType, hitOf, injectParts } from 'kindling-ui/grids/kernel';
import { reactive } from 'kindling-ui/internal';

/** Names the DOM events that begin and end an interaction. They need not bubble. */
export interface IInteractionConfig {
  /** The names of the DOM events that start an interaction. */
  start: readonly string[];
  /** The events that end it, such as `pointerleave`. */
  end: readonly string[];
}

/** These fire on every element that the pointer enters or leaves, so only the row's or cell's own one counts. */
const BOUNDARY_EVENT = /^(pointer|mouse)(enter|leave)$/;

type Found<Subject> = [subject?: Subject, element?: Element | null];

/** Emits the row or cell on which an event of some types happens. */
function emitOn<Subject>(
  types: () => readonly string[] | undefined,
  output: EventEmitter<Subject>,
  subjectOf: (hit: Hit) => Found<Subject>,
): void {
  const parts = injectParts('igxRowInteraction or igxCellInteraction');
  const renderer = inject(Renderer2);
  const onEvent = ({ type, target }: Event): void => {
    const hit = hitOf(parts, target as Element);
    const [subject, element] = hit?.row.isRecord ? subjectOf(hit) : [];
    if (subject && element && (element === target || !BOUNDARY_EVENT.test(type))) {
      output.emit(subject);
    }
  };
  // In the capturing phase, which events that do not bubble have too.
  effect((onCleanup) =>
    types()?.forEach((type) => onCleanup(renderer.listen(parts.host.element, type, onEvent, { capture: true }))),
  );
}

/** Turns DOM events on rows into outputs that carry the row. */
@Directive({ selector: '[igxRowInteraction]' })
export class IgxRowInteractionDirective {
  /** The DOM events to listen for on each row. */
  @Input() igxRowInteraction: IInteractionConfig | null | undefined;
  /** Emits the row on which one of the `start` events happened. */
  @Output() readonly onRowInteractionStart = new EventEmitter<RowType>();
  /** Emits the row on which one of the `end` events happened. */
  @Output() readonly onRowInteractionEnd = new EventEmitter<RowType>();

  constructor() {
    reactive(this);
    const rowOf = ({ row, rowElement }: Hit): Found<RowType> => [row, rowElement];
    emitOn(() => this.igxRowInteraction?.start, this.onRowInteractionStart, rowOf);
    emitOn(() => this.igxRowInteraction?.end, this.onRowInteractionEnd, rowOf);
  }
}

/** Turns DOM events on cells into outputs that carry the cell. */
@Directive({ selector: '[igxCellInteraction]' })
export class IgxCellInteractionDirective {
  /** The DOM events to listen for on each cell. */
  @Input() igxCellInteraction: IInteractionConfig | null | undefined;
  /** Emits the cell on which one of the `start` events happened. */
  @Output() readonly onCellInteractionStart = new EventEmitter<CellType>();
  /** Emits the cell on which one of the `end` events happened. */
  @Output() readonly onCellInteractionEnd = new EventEmitter<CellType>();

  constructor() {
    reactive(this);
    const cellOf = ({ row, column, cellElement }: Hit): Found<CellType> => [column && row.cell(column), cellElement];
    emitOn(() => this.igxCellInteraction?.start, this.onCellInteractionStart, cellOf);
    emitOn(() => this.igxCellInteraction?.end, this.onCellInteractionEnd, cellOf);
  }
}

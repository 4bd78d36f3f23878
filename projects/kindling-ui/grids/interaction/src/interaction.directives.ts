import { DestroyRef, Directive, EventEmitter, Input, OnChanges, Output, Renderer2, inject } from '@angular/core';
import { CellType, Hit, RowType, hitOf, injectParts } from 'kindling-ui/grids/kernel';

/** Names the DOM events that begin and end an interaction. They need not bubble. */
export interface IInteractionConfig {
  /** The names of the DOM events that start an interaction. */
  start: readonly string[];
  /** The events that end it, such as `pointerleave`. */
  end: readonly string[];
}

/** These fire on every element that the pointer enters or leaves, so only the row's or cell's own one counts. */
const BOUNDARY_EVENT = /^(pointer|mouse)(enter|leave)$/;

@Directive()
abstract class Interaction<Subject> implements OnChanges {
  protected readonly parts = injectParts('igxRowInteraction or igxCellInteraction');
  readonly #renderer = inject(Renderer2);
  #stops: (() => void)[] = [];

  constructor() {
    inject(DestroyRef).onDestroy(() => this.#stop());
  }

  ngOnChanges(): void {
    this.#stop();
    const [config, start, end] = this.bindings();
    this.#stops = [
      ...(config?.start ?? []).map((type) => this.#listen(type, start)),
      ...(config?.end ?? []).map((type) => this.#listen(type, end)),
    ];
  }

  protected abstract bindings(): [IInteractionConfig | null | undefined, EventEmitter<Subject>, EventEmitter<Subject>];
  protected abstract subjectOf(hit: Hit): { subject: Subject; element: Element } | null;

  /** In the capturing phase, which events that do not bubble have too. */
  #listen(type: string, output: EventEmitter<Subject>): () => void {
    const onEvent = (event: Event): void => {
      const hit = hitOf(this.parts, event.target as Element);
      const found = hit?.row.isRecord ? this.subjectOf(hit) : null;
      if (found && (found.element === event.target || !BOUNDARY_EVENT.test(type))) {
        output.emit(found.subject);
      }
    };
    return this.#renderer.listen(this.parts.host.element, type, onEvent, { capture: true });
  }

  #stop(): void {
    this.#stops.splice(0).forEach((stop) => stop());
  }
}

/** Turns DOM events on rows into outputs that carry the row. */
@Directive({ selector: '[igxRowInteraction]' })
export class IgxRowInteractionDirective extends Interaction<RowType> {
  /** The DOM events to listen for on each row. */
  @Input() igxRowInteraction: IInteractionConfig | null | undefined;
  /** Emits the row on which one of the `start` events happened. */
  @Output() readonly onRowInteractionStart = new EventEmitter<RowType>();
  /** Emits the row on which one of the `end` events happened. */
  @Output() readonly onRowInteractionEnd = new EventEmitter<RowType>();

  protected bindings(): [IInteractionConfig | null | undefined, EventEmitter<RowType>, EventEmitter<RowType>] {
    return [this.igxRowInteraction, this.onRowInteractionStart, this.onRowInteractionEnd];
  }

  protected subjectOf({ row, rowElement }: Hit): { subject: RowType; element: Element } {
    return { subject: row, element: rowElement };
  }
}

/** Turns DOM events on cells into outputs that carry the cell. */
@Directive({ selector: '[igxCellInteraction]' })
export class IgxCellInteractionDirective extends Interaction<CellType> {
  /** The DOM events to listen for on each cell. */
  @Input() igxCellInteraction: IInteractionConfig | null | undefined;
  /** Emits the cell on which one of the `start` events happened. */
  @Output() readonly onCellInteractionStart = new EventEmitter<CellType>();
  /** Emits the cell on which one of the `end` events happened. */
  @Output() readonly onCellInteractionEnd = new EventEmitter<CellType>();

  protected bindings(): [IInteractionConfig | null | undefined, EventEmitter<CellType>, EventEmitter<CellType>] {
    return [this.igxCellInteraction, this.onCellInteractionStart, this.onCellInteractionEnd];
  }

  protected subjectOf({ row, column, cellElement }: Hit): { subject: CellType; element: Element } | null {
    return column && cellElement ? { subject: row.cell(column), element: cellElement } : null;
  }
}

import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  EventEmitter,
  Injector,
  NgZone,
  Output,
  afterNextRender,
  contentChildren,
  effect,
  inject,
} from '@angular/core';
import { handleKey, keepFocusAmong } from 'kindling-ui/internal';
import { dragChip } from './chip-drag';
import { IgxChipComponent } from './chip.component';

/** Tells that the selection in a chips area has changed. */
export interface IChipsAreaSelectEventArgs {
  /** The area that holds the chips. */
  owner: IgxChipsAreaComponent;
  /** All chips that are now selected. */
  newSelection: IgxChipComponent[];
}

/** Tells that a drag in a chips area has begun or ended. */
export interface IBaseChipsAreaEventArgs {
  /** The area that holds the chips. */
  owner: IgxChipsAreaComponent;
  /** The DOM event behind it. */
  originalEvent: Event;
}

/** Tells the order that the user wants. The app puts its data in that order. */
export interface IChipsAreaReorderEventArgs extends IBaseChipsAreaEventArgs {
  /** All chips, in the order that the user wants. */
  chipsArray: IgxChipComponent[];
}

/** Lays chips out in rows, and moves focus between them with the arrow keys. */
@Component({
  selector: 'igx-chips-area',
  template: '<ng-content />',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'group',
    class: 'igx-chips-area',
    '(keydown)': 'onKeydown($event)',
    '(pointerdown)': 'onPointerDown($event)',
    '(dragstart)': 'onNativeDrag($event)',
    '[class.igx-chips-area--reorders]': 'reorder.observed',
  },
})
export class IgxChipsAreaComponent {
  /** The user selected or deselected a chip. */
  @Output() readonly selectionChange = new EventEmitter<IChipsAreaSelectEventArgs>();

  /** The user has moved a draggable chip. Putting the data in that order is up to the app. */
  @Output() readonly reorder = new EventEmitter<IChipsAreaReorderEventArgs>();
  /** The user began to drag a chip. */
  @Output() readonly moveStart = new EventEmitter<IBaseChipsAreaEventArgs>();
  /** The drag of a chip has ended. */
  @Output() readonly moveEnd = new EventEmitter<IBaseChipsAreaEventArgs>();

  private readonly chips = contentChildren(IgxChipComponent, { descendants: true });
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly zone = inject(NgZone);
  private readonly injector = inject(Injector);

  constructor() {
    effect((onCleanup) => {
      const subscriptions = this.chips().map((chip) =>
        chip.selectedChange.subscribe(() =>
          this.selectionChange.emit({ owner: this, newSelection: this.chipsList.filter((each) => each.selected) }),
        ),
      );
      onCleanup(() => subscriptions.forEach((subscription) => subscription.unsubscribe()));
    });
    keepFocusAmong('.igx-chip');
  }

  /** The area's chips, in their order. */
  get chipsList(): readonly IgxChipComponent[] {
    return this.chips();
  }

  protected onKeydown(event: KeyboardEvent): void {
    const chips = this.usable();
    const index = chips.findIndex((chip) => chip.nativeElement.contains(event.target as Node));
    if (index >= 0) {
      handleKey(event, {
        ArrowLeft: () => chips[index - 1]?.focus(),
        ArrowRight: () => chips[index + 1]?.focus(),
        'Shift+ArrowLeft': () => this.step(chips[index], -1, event),
        'Shift+ArrowRight': () => this.step(chips[index], 1, event),
        Home: () => chips[0].focus(),
        End: () => chips.at(-1)?.focus(),
      });
    }
  }

  protected onPointerDown(down: PointerEvent): void {
    const chip = this.usable().find(({ nativeElement }) => nativeElement.contains(down.target as Node));
    if (!chip?.draggable || !this.reorder.observed || down.button !== 0) {
      return;
    }
    const emit =
      (output: EventEmitter<IBaseChipsAreaEventArgs>) =>
      (originalEvent: Event): void =>
        this.zone.run(() => output.emit({ owner: this, originalEvent }));
    const all = this.chips();
    this.zone.runOutsideAngular(() =>
      dragChip(down, chip, all, {
        start: emit(this.moveStart),
        drop: (index, isAfter, event) =>
          this.zone.run(() => this.move(chip, index + Number(isAfter) - Number(all.indexOf(chip) < index), event)),
        end: emit(this.moveEnd),
      }),
    );
  }

  /** It would break off the area's own drag. */
  protected onNativeDrag(event: Event): void {
    if (this.reorder.observed) {
      event.preventDefault();
    }
  }

  private step(chip: IgxChipComponent, direction: 1 | -1, event: Event): boolean {
    const place = this.chips().indexOf(chip) + direction;
    if (chip.draggable && this.chips()[place]?.draggable) {
      this.move(chip, place, event);
      // Moving an element drops its focus.
      afterNextRender(() => this.chips()[place]?.focus(), { injector: this.injector });
    }
    return chip.draggable;
  }

  private move(chip: IgxChipComponent, place: number, originalEvent: Event): void {
    if (this.chips()[place] !== chip) {
      const chipsArray = this.chips()
        .filter((each) => each !== chip)
        .toSpliced(place, 0, chip);
      this.reorder.emit({ owner: this, originalEvent, chipsArray });
    }
  }

  private usable(): IgxChipComponent[] {
    return this.chips().filter((chip) => !chip.disabled);
  }
}

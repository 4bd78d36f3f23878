import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  EventEmitter,
  Output,
  afterRenderEffect,
  contentChildren,
  effect,
  inject,
} from '@angular/core';
import { handleKey } from 'kindling-ui/internal';
import { IgxChipComponent } from './chip.component';

export interface IChipsAreaSelectEventArgs {
  owner: IgxChipsAreaComponent;
  newSelection: IgxChipComponent[];
}

/** Lays chips out in rows, and moves focus between them with the arrow keys. */
@Component({
  selector: 'igx-chips-area',
  template: '<ng-content />',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'group', class: 'igx-chips-area', '(keydown)': 'onKeydown($event)' },
})
export class IgxChipsAreaComponent {
  /** The user selected or deselected a chip. */
  @Output() readonly selectionChange = new EventEmitter<IChipsAreaSelectEventArgs>();

  private readonly chips = contentChildren(IgxChipComponent, { descendants: true });
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private removing?: { chip: IgxChipComponent; index: number };

  constructor() {
    effect((onCleanup) => {
      const subscriptions = this.chips().flatMap((chip) => [
        chip.selectedChange.subscribe(() =>
          this.selectionChange.emit({ owner: this, newSelection: this.chipsList.filter((each) => each.selected) }),
        ),
        chip.remove.subscribe(() => (this.removing = { chip, index: this.usable().indexOf(chip) })),
      ]);
      onCleanup(() => subscriptions.forEach((subscription) => subscription.unsubscribe()));
    });
    afterRenderEffect(() => this.refocus(this.usable()));
  }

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
        Home: () => chips[0].focus(),
        End: () => chips.at(-1)?.focus(),
      });
    }
  }

  private usable(): IgxChipComponent[] {
    return this.chips().filter((chip) => !chip.disabled);
  }

  /** A removed chip takes focus with it, so its neighbour gets it. */
  private refocus(chips: readonly IgxChipComponent[]): void {
    const { activeElement, body } = this.element.ownerDocument;
    if (this.removing && !chips.includes(this.removing.chip)) {
      if (activeElement === body) {
        (chips[this.removing.index] ?? chips.at(-1))?.focus();
      }
      this.removing = undefined;
    }
  }
}

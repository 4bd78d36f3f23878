import { Directive, ElementRef, Input, OnDestroy, OnInit, inject } from '@angular/core';
import type { ChildGrids } from './child-grids';
import type { IgxRowIslandComponent } from './row-island.component';

/** Marks the place of one child grid. The grid itself is put in after rendering, and outlives the slot. */
@Directive({ selector: '[igxChildSlot]' })
export class ChildSlotDirective implements OnInit, OnDestroy {
  @Input({ required: true }) igxChildSlot!: ChildGrids;
  @Input({ required: true }) parentKey: unknown;
  @Input({ required: true }) island!: IgxRowIslandComponent;

  readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  ngOnInit(): void {
    this.igxChildSlot.slots.add(this);
  }

  ngOnDestroy(): void {
    this.igxChildSlot.slots.delete(this);
  }
}

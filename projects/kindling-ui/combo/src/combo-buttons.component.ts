import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, TemplateRef, input, output } from '@angular/core';
import { GlyphComponent } from 'kindling-ui/internal';

/** The clear button and the arrow at the end of either combo's field. */
@Component({
  selector: 'igx-combo-buttons',
  imports: [GlyphComponent, NgTemplateOutlet],
  template: `
    <button
      type="button"
      tabindex="-1"
      class="igx-combo__clear"
      [hidden]="!canClear()"
      [attr.aria-label]="clearLabel()"
      (click)="clear.emit($event)"
    >
      @if (clearIcon(); as template) {
        <ng-container *ngTemplateOutlet="template" />
      } @else {
        <svg igxGlyph="close" />
      }
    </button>
    <span class="igx-combo__toggle" aria-hidden="true">
      @if (toggleIcon(); as template) {
        <ng-container *ngTemplateOutlet="template; context: { $implicit: collapsed() }" />
      } @else {
        <svg igxGlyph="chevron-down" class="igx-combo__arrow" />
      }
    </span>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-combo__buttons' },
})
export class ComboButtonsComponent {
  readonly collapsed = input.required<boolean>();
  readonly canClear = input.required<boolean>();
  readonly clearLabel = input<string>();
  readonly clearIcon = input<TemplateRef<unknown>>();
  readonly toggleIcon = input<TemplateRef<unknown>>();
  readonly clear = output<MouseEvent>();
}

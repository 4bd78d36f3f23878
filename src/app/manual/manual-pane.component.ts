import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  afterNextRender,
  computed,
  input,
  linkedSignal,
  output,
  viewChild,
} from '@angular/core';
import { IGX_BUTTON_DIRECTIVES } from 'kindling-ui/directives';
import { IgxIconComponent } from 'kindling-ui/icon';
import { Place } from './addresses';
import { ManualSearchComponent } from './manual-search.component';
import { ManualTextComponent } from './manual-text.component';
import { topicsOf } from './topics';

/** The manual beside an example. Its links stay in the pane, so the example keeps its state. */
@Component({
  selector: 'demo-manual-pane',
  imports: [IGX_BUTTON_DIRECTIVES, IgxIconComponent, ManualSearchComponent, ManualTextComponent],
  template: `
    <div class="bar">
      <demo-manual-search (chosen)="place.set($event)" />
      <button #close igxIconButton="flat" aria-label="Close the manual" (click)="closed.emit()">
        <igx-icon>close</igx-icon>
      </button>
    </div>
    <div class="topics" role="group" aria-label="Pages about this example">
      @for (name of topics(); track name) {
        <button
          [igxButton]="name === place().name ? 'contained' : 'outlined'"
          [attr.aria-current]="name === place().name"
          (click)="place.set({ name, anchor: '' })"
        >
          {{ name.replaceAll('-', ' ') }}
        </button>
      }
    </div>
    <demo-manual-text [place]="place()" (followed)="place.set($event)" />
  `,
  styleUrl: './manual-pane.component.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ManualPaneComponent {
  /** The path of the example. */
  readonly path = input.required<string>();
  readonly closed = output();

  protected readonly topics = computed(() => topicsOf(this.path()));
  protected readonly place = linkedSignal<Place>(() => ({ name: this.topics()[0], anchor: '' }));
  private readonly closeButton = viewChild.required<unknown, ElementRef<HTMLElement>>('close', { read: ElementRef });

  constructor() {
    afterNextRender(() => this.closeButton().nativeElement.focus());
  }
}

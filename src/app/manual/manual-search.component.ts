import { ChangeDetectionStrategy, Component, computed, output, resource, signal } from '@angular/core';
import { IgxIconComponent } from 'kindling-ui/icon';
import { IGX_INPUT_GROUP_DIRECTIVES } from 'kindling-ui/input-group';
import { Place, isPlainClick, routeOf } from './addresses';
import { loadSearch } from './search-index';

@Component({
  selector: 'demo-manual-search',
  imports: [IGX_INPUT_GROUP_DIRECTIVES, IgxIconComponent],
  template: `
    <igx-input-group type="border">
      <igx-icon igxPrefix>search</igx-icon>
      <input
        #field
        igxInput
        type="search"
        aria-label="Search the manual"
        placeholder="Search the manual"
        [value]="query()"
        (input)="query.set(field.value)"
        (keydown.enter)="choose(results()[0], $event)"
      />
    </igx-input-group>
    <p class="note" role="status">{{ status() }}</p>
    @if (results().length) {
      <ul aria-label="Search results">
        @for (section of results(); track section) {
          <li>
            <a [href]="routeOf(section)" (click)="isPlainClick($event) ? choose(section, $event) : null">
              <strong>{{ section.heading }}</strong>
              @if (section.anchor) {
                <span class="note"> in {{ section.title }}</span>
              }
            </a>
          </li>
        }
      </ul>
    }
  `,
  styleUrl: './manual-search.component.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'search' },
})
export class ManualSearchComponent {
  readonly chosen = output<Place>();

  protected readonly routeOf = routeOf;
  protected readonly isPlainClick = isPlainClick;
  protected readonly query = signal('');
  private readonly found = resource({
    params: () => this.query().trim() || undefined,
    loader: async ({ params }) => (await loadSearch())(params),
  });
  protected readonly results = computed(() => (this.found.hasValue() ? this.found.value() : []));
  protected readonly status = computed(() => {
    if (this.found.error()) {
      return 'The manual could not be loaded. Type to try again.';
    }
    if (!this.found.hasValue()) {
      return this.found.isLoading() ? 'Searching…' : '';
    }
    return this.results().length ? `Best matches: ${this.results().length}` : 'Nothing in the manual matches.';
  });

  protected choose(place: Place | undefined, event: Event): void {
    if (place) {
      event.preventDefault();
      this.query.set('');
      this.chosen.emit({ name: place.name, anchor: place.anchor });
    }
  }
}

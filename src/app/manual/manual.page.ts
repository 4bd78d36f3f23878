import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { FRONT_PAGE, Place, routeOf } from './addresses';
import { ManualSearchComponent } from './manual-search.component';
import { ManualTextComponent } from './manual-text.component';
import { demosOf } from './topics';

/** The manual by itself, with an address for each page and heading. */
@Component({
  selector: 'demo-manual',
  imports: [ManualSearchComponent, ManualTextComponent, RouterLink],
  template: `
    <demo-manual-search (chosen)="go($event)" />
    @if (demos().length) {
      <div class="row">
        @for (demo of demos(); track demo) {
          <a [routerLink]="'/' + demo.path">Live example: {{ demo.name }}</a>
        }
      </div>
    }
    <demo-manual-text [place]="place()" (followed)="go($event)" />
  `,
  styles: `
    :host {
      max-inline-size: 860px;
    }

    a {
      color: var(--ig-color-primary-text);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ManualPage {
  private readonly router = inject(Router);
  private readonly params = toSignal(inject(ActivatedRoute).params, { requireSync: true });
  private readonly fragment = toSignal(inject(ActivatedRoute).fragment);

  protected readonly place = computed<Place>(() => ({
    name: this.params()['name'] ?? FRONT_PAGE,
    anchor: this.fragment() ?? '',
  }));
  protected readonly demos = computed(() => demosOf(this.place().name));

  protected go(place: Place): void {
    void this.router.navigateByUrl(`/${routeOf(place)}`);
  }
}

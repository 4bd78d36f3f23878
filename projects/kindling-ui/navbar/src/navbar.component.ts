import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  EventEmitter,
  Input,
  Output,
  booleanAttribute,
} from '@angular/core';
import { INavbarResourceStrings } from 'kindling-ui/core';
import { IgxIconButtonDirective } from 'kindling-ui/directives';
import { IgxIconComponent } from 'kindling-ui/icon';
import { NAVBAR_STRINGS, injectId, reactive, resolveStrings } from 'kindling-ui/internal';

/** Takes the place of the navbar's action button. */
@Directive({ selector: 'igx-navbar-action, [igxNavbarAction]' })
export class IgxNavbarActionDirective {}

/** Takes the place of the navbar's title. */
@Directive({ selector: 'igx-navbar-title, [igxNavbarTitle]' })
export class IgxNavbarTitleDirective {}

/** The bar at the top of an app: an action button, a title, and any other content at the far end. */
@Component({
  selector: 'igx-navbar',
  imports: [IgxIconButtonDirective, IgxIconComponent],
  template: `
    <ng-content select="igx-navbar-action, [igxNavbarAction]">
      @if (isActionButtonVisible && actionButtonIcon) {
        <button type="button" igxIconButton="flat" [attr.aria-label]="actionLabel()" (click)="action.emit(this)">
          <igx-icon [name]="actionButtonIcon" />
        </button>
      }
    </ng-content>
    <div class="igx-navbar__title" [id]="titleId">
      <ng-content select="igx-navbar-title, [igxNavbarTitle]">
        @if (title) {
          <h1>{{ title }}</h1>
        }
      </ng-content>
    </div>
    <div class="igx-navbar__end"><ng-content /></div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-navbar', '[attr.id]': 'id', '[attr.title]': 'null' },
})
export class IgxNavbarComponent {
  /** The element's id. */
  @Input() id: string = injectId('igx-navbar');
  /** Shown as the page's main heading. */
  @Input() title = '';
  /** The id of the element around the title. */
  @Input() titleId: string = injectId('igx-navbar-title');
  /** The name of the action button's icon. Without one there is no button. */
  @Input() actionButtonIcon: string | null | undefined;
  /** The action button's name for screen readers. The default is "Back" for an arrow, and else "Menu". */
  @Input() actionButtonLabel: string | null | undefined;
  /** False hides the action button. */
  @Input({ transform: booleanAttribute }) isActionButtonVisible = true;
  /** Replaces its strings. */
  @Input() resourceStrings: INavbarResourceStrings | null | undefined;

  /** The action button was pressed. */
  @Output() readonly action = new EventEmitter<IgxNavbarComponent>();

  private readonly strings = resolveStrings(NAVBAR_STRINGS, () => this.resourceStrings);

  constructor() {
    reactive(this);
  }

  protected actionLabel(): string {
    const isArrow = /back|left|before/.test(this.actionButtonIcon ?? '');
    return this.actionButtonLabel || (isArrow ? this.strings().igx_navbar_back : this.strings().igx_navbar_menu);
  }
}

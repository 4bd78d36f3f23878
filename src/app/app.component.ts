import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Injector,
  afterNextRender,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { IGX_BUTTON_DIRECTIVES } from 'kindling-ui/directives';
import { IgxIconComponent } from 'kindling-ui/icon';
import { IGX_NAVBAR_DIRECTIVES } from 'kindling-ui/navbar';
import { IGX_NAVIGATION_DRAWER_DIRECTIVES } from 'kindling-ui/navigation-drawer';
import { IGX_SELECT_DIRECTIVES } from 'kindling-ui/select';
import { IgxSwitchComponent } from 'kindling-ui/switch';
import { IgxTenantService, IgxThemeService } from 'kindling-ui/theme';
import { ManualPaneComponent } from './manual/manual-pane.component';
import { PageSourceComponent } from './page-source.component';
import { Page, SECTIONS } from './pages';

@Component({
  selector: 'demo-root',
  imports: [
    IGX_BUTTON_DIRECTIVES,
    IGX_NAVBAR_DIRECTIVES,
    IGX_NAVIGATION_DRAWER_DIRECTIVES,
    IGX_SELECT_DIRECTIVES,
    IgxIconComponent,
    IgxSwitchComponent,
    ManualPaneComponent,
    PageSourceComponent,
    RouterLink,
    RouterLinkActive,
    RouterOutlet,
  ],
  templateUrl: './app.component.html',
  styleUrl: './app.component.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[dir]': 'rtl() ? "rtl" : "ltr"' },
})
export class AppComponent {
  protected readonly theme = inject(IgxThemeService);
  protected readonly tenant = inject(IgxTenantService).tenant;
  protected readonly sections = SECTIONS;
  protected readonly page = signal<Page | undefined>(undefined);
  protected readonly showsPages = signal(true);
  protected readonly rtl = signal(false);
  protected readonly showsManual = signal(false);
  private readonly manualButton = viewChild<unknown, ElementRef<HTMLElement>>('manualButton', { read: ElementRef });
  private readonly injector = inject(Injector);

  protected closeManual(): void {
    this.showsManual.set(false);
    // In a narrow window, the button is hidden until the pane has gone.
    afterNextRender(() => this.manualButton()?.nativeElement.focus(), { injector: this.injector });
  }
}

import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { CdkCopyToClipboard } from '@angular/cdk/clipboard';
import { DecimalPipe } from '@angular/common';
import { IgxBadgeComponent } from 'kindling-ui/badge';
import { IgxCheckboxComponent } from 'kindling-ui/checkbox';
import { IGX_BUTTON_DIRECTIVES } from 'kindling-ui/directives';
import { IGX_GRID_DIRECTIVES } from 'kindling-ui/grids/grid';
import { IGX_INPUT_GROUP_DIRECTIVES } from 'kindling-ui/input-group';
import { IGX_PROGRESS_BAR_DIRECTIVES } from 'kindling-ui/progressbar';
import { IgxSwitchComponent } from 'kindling-ui/switch';
import { IgxThemeDirective, IgxThemeService, contrastRatio, generateShades } from 'kindling-ui/theme';
import { IgxToastComponent } from 'kindling-ui/toast';
import { createOrders } from '../data/orders';
import { themeSnippets } from './theme-snippets';

@Component({
  selector: 'demo-theme-builder',
  imports: [
    CdkCopyToClipboard,
    DecimalPipe,
    IgxBadgeComponent,
    IgxCheckboxComponent,
    IGX_BUTTON_DIRECTIVES,
    IGX_GRID_DIRECTIVES,
    IGX_INPUT_GROUP_DIRECTIVES,
    IGX_PROGRESS_BAR_DIRECTIVES,
    IgxSwitchComponent,
    IgxThemeDirective,
    IgxToastComponent,
  ],
  templateUrl: './theme-builder.page.html',
  styleUrl: './theme-builder.page.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ThemeBuilderPage {
  protected readonly brand = signal({ primary: '#0b7a5c', secondary: '#d9610b' });
  protected readonly roundness = signal(1);
  protected readonly schemes = ['light', 'dark'] as const;
  protected readonly orders = createOrders(3);
  protected readonly ramps = computed(() =>
    (['primary', 'secondary'] as const).map((name) => {
      const colors = generateShades(this.brand()[name]);
      const shades = Object.keys(colors)
        .filter((shade) => !shade.includes('-'))
        .map((shade) => {
          const [color, text] = [colors[shade], colors[`${shade}-contrast`]];
          return { name: shade, color, text, ratio: contrastRatio(color, text) };
        });
      return { name, shades };
    }),
  );
  protected readonly snippets = computed(() =>
    themeSnippets(this.brand(), this.theme.designSystem(), this.roundness()),
  );
  private readonly theme = inject(IgxThemeService);

  protected setColor(name: string, color: string): void {
    this.brand.update((brand) => ({ ...brand, [name]: color }));
  }
}

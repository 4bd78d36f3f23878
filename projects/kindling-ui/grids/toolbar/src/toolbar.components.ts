import { ChangeDetectionStrategy, Component, Directive, Input, booleanAttribute, inject, signal } from '@angular/core';
import { PLACE_GLYPHS } from 'kindling-ui/grids/glyphs';
import { SlotTemplate, injectParentGrid, injectParts, provideSlot } from 'kindling-ui/grids/kernel';
import { reactive } from 'kindling-ui/internal';
import { PopupButtonComponent } from 'kindling-ui/internal/popovers';
import { IgxLinearProgressBarComponent } from 'kindling-ui/progressbar';
import { IgxColumnActionsComponent } from './column-actions.component';
import { IgxGridToolbarAdvancedFilteringComponent } from './toolbar-advanced-filtering.component';
import { EXPORT_PROGRESS, PINS_COLUMNS, toolbarStringsOf } from './toolbar-context';
import { IgxGridToolbarExporterComponent } from './toolbar-exporter.component';

/** In a row island, the toolbar that each child grid gets: `<igx-grid-toolbar *igxGridToolbar="let grid">`. */
@Directive({ selector: '[igxGridToolbar]', providers: [provideSlot(IgxGridToolbarDirective)] })
export class IgxGridToolbarDirective extends SlotTemplate {
  /** Tells the grid which of its parts the template fills. */
  readonly slot = 'toolbar';
}

/** Holds the title of a grid's toolbar. */
@Component({
  selector: 'igx-grid-toolbar-title',
  template: '<ng-content />',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-grid-toolbar__title' },
})
export class IgxGridToolbarTitleComponent {}

/** Holds the buttons of a grid's toolbar, in place of the default ones. */
@Component({
  selector: 'igx-grid-toolbar-actions',
  template: '<ng-content />',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-grid-toolbar__actions' },
})
export class IgxGridToolbarActionsComponent {}

@Directive({ host: { class: 'igx-grid__view-control', '[attr.title]': 'null' } })
abstract class ColumnsButton {
  /** Over the list. */
  @Input() title = '';
  /** Replaces the text of the button. */
  @Input() buttonText = '';
  /** The search field's placeholder. */
  @Input() prompt = '';
  /** The greatest height of the list, as a CSS length. */
  @Input() columnsAreaMaxHeight = '288px';
  /** The same as `columnsAreaMaxHeight`, over which it wins. */
  @Input() columnListHeight: string | null | undefined;

  protected readonly pins = inject(PINS_COLUMNS, { optional: true });
  protected readonly glyphs = PLACE_GLYPHS;
  protected readonly parts = injectParts('igx-grid-toolbar');
  protected readonly stringsOf = toolbarStringsOf;

  constructor() {
    reactive(this);
  }
}

/** A toolbar button that opens a list for hiding and showing columns. */
@Component({
  selector: 'igx-grid-toolbar-hiding',
  imports: [IgxColumnActionsComponent, PopupButtonComponent],
  templateUrl: './columns-button.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IgxGridToolbarHidingComponent extends ColumnsButton {}

/** A toolbar button that opens a list for pinning and unpinning columns. */
@Component({
  selector: 'igx-grid-toolbar-pinning',
  imports: [IgxColumnActionsComponent, PopupButtonComponent],
  templateUrl: './columns-button.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: PINS_COLUMNS, useValue: true }],
})
export class IgxGridToolbarPinningComponent extends ColumnsButton {}

/** A bar over a grid. Without `igx-grid-toolbar-actions`, it has hiding, pinning, the exporter and an allowed advanced filter. */
@Component({
  selector: 'igx-grid-toolbar',
  imports: [
    IgxGridToolbarActionsComponent,
    IgxGridToolbarAdvancedFilteringComponent,
    IgxGridToolbarExporterComponent,
    IgxGridToolbarHidingComponent,
    IgxGridToolbarPinningComponent,
    IgxLinearProgressBarComponent,
  ],
  template: `
    <ng-content select="igx-grid-toolbar-title" />
    <ng-content />
    <ng-content select="igx-grid-toolbar-actions">
      <igx-grid-toolbar-actions>
        @if (parts?.settings?.allowAdvancedFiltering) {
          <igx-grid-toolbar-advanced-filtering />
        }
        <igx-grid-toolbar-hiding />
        <igx-grid-toolbar-pinning />
        <igx-grid-toolbar-exporter />
      </igx-grid-toolbar-actions>
    </ng-content>
    @let progress = exportProgress();
    @if (showProgress || progress !== null) {
      <igx-linear-bar
        class="igx-grid-toolbar__progress"
        [textVisibility]="false"
        [indeterminate]="progress === null"
        [value]="progress ?? 0"
      />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: EXPORT_PROGRESS, useFactory: () => signal(null) }],
  host: { class: 'igx-grid-toolbar' },
})
export class IgxGridToolbarComponent {
  /** Shows a bar for work of the app's own. */
  @Input({ transform: booleanAttribute }) showProgress = false;
  /** A toolbar knows its grid by itself. This is for igx templates that pass it. */
  @Input() grid: unknown = injectParentGrid('igx-grid-toolbar');

  protected readonly parts = injectParentGrid('igx-grid-toolbar').parts;
  protected readonly exportProgress = inject(EXPORT_PROGRESS);

  constructor() {
    reactive(this, ['showProgress']);
  }
}

import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  Directive,
  EventEmitter,
  inject,
  Input,
  Output,
  signal,
} from '@angular/core';
import { IgxBaseExporter } from 'kindling-ui/core';
import {
  IgxCsvExporterOptions,
  IgxCsvExporterService,
  IgxExcelExporterOptions,
  IgxExcelExporterService,
} from 'kindling-ui/grids/export';
import { COMMAND_GLYPHS } from 'kindling-ui/grids/glyphs';
import { IGridToolbarExportEventArgs, injectParts } from 'kindling-ui/grids/kernel';
import { fill, messageOf, reactive } from 'kindling-ui/internal';
import { PopupButtonComponent } from 'kindling-ui/internal/popovers';
import { EXPORT_PROGRESS, toolbarStringsOf } from './toolbar-context';

/** Marks the text of the exporter's Excel entry. */
@Directive({ selector: '[excelText], excel-text' })
export class IgxExcelTextDirective {}

/** Marks the text of the exporter's CSV entry. */
@Directive({ selector: '[csvText], csv-text' })
export class IgxCSVTextDirective {}

/** A menu that exports the grid, and while it does so a button that cancels. */
@Component({
  selector: 'igx-grid-toolbar-exporter',
  imports: [PopupButtonComponent],
  template: `
    @let strings = stringsOf(parts.host);
    <igx-popup-button
      popupClass="igx-grid-menu igx-grid-menu__actions"
      [glyph]="glyphs.download"
      [label]="buttonText || strings.igx_grid_toolbar_exporter_button_label"
      [content]="menu"
    />
    @if (running(); as exporter) {
      <button type="button" class="igx-button igx-button--outlined" (click)="cancel(exporter)">
        {{ strings.igx_grid_toolbar_exporter_cancel }}
      </button>
    }
    <ng-template #menu>
      @if (exportExcel) {
        <button type="button" (click)="export('excel')">
          <ng-content select="[excelText], excel-text">{{
            strings.igx_grid_toolbar_exporter_excel_entry_text
          }}</ng-content>
        </button>
      }
      @if (exportCSV) {
        <button type="button" (click)="export('csv')">
          <ng-content select="[csvText], csv-text">{{ strings.igx_grid_toolbar_exporter_csv_entry_text }}</ng-content>
        </button>
      }
    </ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  // Its own, so that progress and cancelling are about this grid alone.
  providers: [IgxCsvExporterService, IgxExcelExporterService],
  host: { class: 'igx-grid-toolbar__actions' },
})
export class IgxGridToolbarExporterComponent {
  /** Offers Excel in the menu. */
  @Input({ transform: booleanAttribute }) exportExcel = true;
  /** Offers CSV in the menu. */
  @Input({ transform: booleanAttribute }) exportCSV = true;
  /** The name of the file, without its extension. */
  @Input() filename = 'ExportedData';
  /** Replaces the text of the button. */
  @Input() buttonText = '';
  /** The toolbar is about to export. A handler may change the options, or cancel. */
  @Output() readonly exportStarted = new EventEmitter<IGridToolbarExportEventArgs>();
  /** The export that the menu started has ended. */
  @Output() readonly exportEnded = new EventEmitter<void>();

  protected readonly glyphs = COMMAND_GLYPHS;
  protected readonly parts = injectParts('igx-grid-toolbar-exporter');
  protected readonly stringsOf = toolbarStringsOf;
  protected readonly running = signal<IgxBaseExporter | null>(null);

  readonly #exporters = { excel: inject(IgxExcelExporterService), csv: inject(IgxCsvExporterService) };
  readonly #progress = inject(EXPORT_PROGRESS, { optional: true });

  constructor() {
    reactive(this, ['exportExcel', 'exportCSV', 'filename', 'buttonText']);
  }

  /** Exports the grid, as a choice in the menu does. */
  async export(type: 'excel' | 'csv'): Promise<void> {
    const { outputs, host } = this.parts;
    const exporter: IgxBaseExporter = this.#exporters[type];
    const options = new (type === 'csv' ? IgxCsvExporterOptions : IgxExcelExporterOptions)(this.filename);
    const grid = host.owner;
    const args: IGridToolbarExportEventArgs = { grid, exporter, options, cancel: !!this.running(), owner: grid };
    [this.exportStarted, outputs.toolbarExporting].forEach((output) => args.cancel || output.emit(args));
    if (args.cancel) {
      return;
    }
    const following = exporter.exportProgress.subscribe((percent) => this.#progress?.set(percent));
    this.running.set(exporter);
    this.#progress?.set(0);
    try {
      if (await exporter.export(args.grid, args.options)) {
        this.exportEnded.emit();
      }
    } catch (error) {
      host.alert.set({ message: fill(toolbarStringsOf(host).igx_grid_toolbar_exporter_failed, messageOf(error)) });
    } finally {
      following.unsubscribe();
      this.running.set(null);
      this.#progress?.set(null);
    }
  }

  protected cancel(exporter: IgxBaseExporter): void {
    this.parts.viewport.view?.focus();
    exporter.cancel();
  }
}

import { ChangeDetectionStrategy, Component, computed, resource, signal } from '@angular/core';
import type { ICsvImportResult } from 'kindling-ui/csv';
import { IgxButtonDirective } from 'kindling-ui/directives';
import { IgxGridStateDirective } from 'kindling-ui/grids/core';
import { IGX_GRID_DIRECTIVES } from 'kindling-ui/grids/grid';
import { IgxLinearProgressBarComponent } from 'kindling-ui/progressbar';
import { IGX_SELECT_DIRECTIVES } from 'kindling-ui/select';
import type { IXlsxImportOptions } from 'kindling-ui/xlsx';

const STORAGE_KEY = 'kindling-demo-grid';
const SAMPLE = 'seattle-weather.csv';

@Component({
  selector: 'demo-import-export',
  imports: [IGX_GRID_DIRECTIVES, IGX_SELECT_DIRECTIVES, IgxButtonDirective, IgxLinearProgressBarComponent],
  templateUrl: './import-export.page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fills', '(dragover)': '$event.preventDefault()', '(drop)': 'drop($event)' },
})
export default class ImportExportPage {
  protected readonly file = signal<File | undefined>(undefined);
  protected readonly encoding = signal('utf-8');
  protected readonly isWorkbook = computed(() => /\.xls[xmb]?$/i.test(this.file()?.name ?? ''));
  protected readonly sheets = signal<readonly string[]>([]);
  protected readonly chosenSheet = signal<string | undefined>(undefined);
  protected readonly shownSheet = signal<string | undefined>(undefined);
  protected readonly progress = signal(0);
  protected readonly status = signal('');
  protected readonly sample = SAMPLE;
  protected readonly encodings = [
    'utf-8',
    'windows-1252',
    'windows-1250',
    'windows-1251',
    'macintosh',
    'shift_jis',
    'gbk',
  ];

  protected readonly table = resource({
    params: () => ({ file: this.file(), encoding: this.encoding(), sheet: this.chosenSheet() }),
    loader: async ({ params: { file, encoding, sheet }, abortSignal }) => {
      const job = { signal: abortSignal, onProgress: (percent: number): void => this.progress.set(percent) };
      this.progress.set(0);
      if (file && this.isWorkbook()) {
        return this.readWorkbook(file, { sheet, ...job });
      }
      const { importCsv } = await import('kindling-ui/csv');
      return importCsv(file ?? (await (await fetch(`data/${SAMPLE}`)).blob()), { encoding, ...job });
    },
  });

  protected drop(event: DragEvent): void {
    event.preventDefault();
    this.open(event.dataTransfer?.files[0]);
  }

  protected open(file: File | undefined): void {
    if (file) {
      this.encoding.set('utf-8');
      this.sheets.set([]);
      this.chosenSheet.set(undefined);
      this.shownSheet.set(undefined);
      this.status.set('');
      this.file.set(file);
    }
  }

  protected cancel(): void {
    this.file.set(undefined);
    this.sheets.set([]);
    this.status.set('The import was cancelled.');
  }

  protected save(state: IgxGridStateDirective): void {
    localStorage.setItem(STORAGE_KEY, state.getState());
    this.status.set('The view is saved.');
  }

  protected restore(state: IgxGridStateDirective): void {
    const saved = localStorage.getItem(STORAGE_KEY);
    try {
      state.setState(saved);
      this.status.set(saved ? 'The view is restored.' : 'No view has been saved yet.');
    } catch (error) {
      this.status.set((error as Error).message);
    }
  }

  private async readWorkbook(file: File, options: IXlsxImportOptions): Promise<ICsvImportResult> {
    const { XlsxImportError, importXlsx } = await import('kindling-ui/xlsx');
    try {
      const result = await importXlsx(file, options);
      this.sheets.set(result.sheets);
      this.shownSheet.set(result.sheet);
      return result;
    } catch (error) {
      // Another sheet may be readable where this one is not.
      if (error instanceof XlsxImportError) {
        this.sheets.set(error.sheets);
      }
      throw error;
    }
  }
}

import { Cell } from 'kindling-ui/internal/importing';
import { isoCellOf, numberCellOf } from './number-cells';
import { NumberFormat } from './number-formats';
import { damaged } from './refusals';
import { SheetRows } from './sheet-rows';
import { TextCollector, unescapeText } from './strings';
import { AttributeReader, XmlHandlers } from './xml-reader';

/** What a sheet's cells refer to in the rest of the workbook. */
export interface SheetContext {
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
  readonly isFrom1904: boolean;
}

/** From 0, of an address such as `AB12`. Some programs write the column's number instead. */
function columnOf(address: string): number {
  if (address[0] <= '9') {
    return /^\d+$/.test(address) ? Number(address) : -1;
  }
  let column = 0;
  for (let at = 0; address[at] >= 'A'; at++) {
    column = column * 26 + (address.charCodeAt(at) & 31);
  }
  return column - 1;
}

/** Undefined for anything but a row's number. */
function rowNumberIn(text: string | undefined): number | undefined {
  return text && /^\d{1,9}$/.test(text) ? Number(text) : undefined;
}

/** Turns a sheet's XML into its rows that are not empty. */
export class SheetReader implements XmlHandlers {
  readonly rows = new SheetRows();
  /** The first row with a formula whose result is not stored, as when a program wrote the workbook. */
  uncalculatedRow?: number;
  /** The first row with a formula whose result is stored. */
  calculatedRow?: number;

  private readonly inlineText = new TextCollector();
  private isInData = false;
  private rowNumber = 0;
  private hasRowNumber = false;
  // Of the cell that is open.
  private column = -1;
  private type = '';
  private style = 0;
  private stored = '';
  private isInValue = false;
  private hasFormula = false;

  constructor(private readonly context: SheetContext) {}

  open(name: string, attribute: AttributeReader): void {
    this.isInData ||= name === 'sheetData';
    this.isInValue = name === 'v';
    this.hasFormula ||= name === 'f';
    this.inlineText.open(name);
    if (name === 'row') {
      const number = rowNumberIn(attribute('r'));
      this.hasRowNumber = number !== undefined;
      this.rowNumber = number ?? this.rowNumber + 1;
      this.column = -1;
    } else if (name === 'c') {
      const address = attribute('r');
      this.column = address ? columnOf(address) : this.column + 1;
      if (address && !this.hasRowNumber) {
        this.rowNumber = rowNumberIn(/^[a-z]+(.+)/i.exec(address)?.[1]) ?? this.rowNumber;
      }
      this.type = attribute('t') ?? 'n';
      this.style = Number(attribute('s') ?? 0);
      this.stored = '';
      this.hasFormula = false;
    }
  }

  text(text: string): void {
    this.inlineText.text(text);
    if (this.isInValue) {
      this.stored += text;
    }
  }

  close(name: string): void {
    this.isInValue = false;
    this.inlineText.close(name);
    // What follows the data, such as the anchors of buttons, has elements named "row" too.
    this.isInData &&= name !== 'sheetData';
    if (name === 'c' && this.isInData) {
      this.addCell();
    }
  }

  private addCell(): void {
    if (this.hasFormula && this.stored === '' && this.type !== 'str') {
      this.uncalculatedRow ??= this.rowNumber;
    } else if (this.hasFormula) {
      this.calculatedRow ??= this.rowNumber;
    }
    const cell = this.readCell();
    if (typeof cell === 'string' && cell.trim() === '') {
      return;
    }
    if (this.column < 0) {
      throw damaged(`a cell in row ${this.rowNumber} has no valid address`);
    }
    this.rows.add(this.rowNumber, this.column, cell);
  }

  private readCell(): Cell {
    const { strings, formats, isFrom1904 } = this.context;
    const inline = this.inlineText.take();
    const stored = this.stored.trim();
    if (inline || !stored) {
      return inline;
    }
    switch (this.type) {
      case 'n':
        return numberCellOf(stored, formats[this.style], isFrom1904);
      case 'b':
        return { dataType: 'boolean', value: stored === '1' || stored === 'true' };
      case 'd':
        return isoCellOf(stored);
      case 's':
        if (strings[Number(stored)] === undefined) {
          throw damaged(`a text of row ${this.rowNumber} is missing`);
        }
        return strings[Number(stored)];
      default:
        // A formula's text, or an error such as #N/A.
        return unescapeText(this.stored);
    }
  }
}

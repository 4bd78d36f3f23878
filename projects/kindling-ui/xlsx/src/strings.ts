import { checkSize } from 'kindling-ui/internal/importing';
import { Archive } from './archive';

const LINE_BREAKS = /\r\n?/g;

/** XML cannot hold control characters, so a workbook writes them as `_x000D_`. Its own CR LF is a single LF. */
export function unescapeText(text: string): string {
  return text
    .replace(LINE_BREAKS, '\n')
    .replace(/_x([\da-fA-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)))
    .replace(LINE_BREAKS, '\n');
}

/** Joins the runs of a text. It leaves out the reading aids that Japanese Excel stores with what was typed. */
export class TextCollector {
  private collected = '';
  private isInText = false;
  private isInReadingAid = false;

  open(name: string): void {
    this.isInText = name === 't';
    this.isInReadingAid ||= name === 'rPh';
  }

  close(name: string): void {
    this.isInText = false;
    this.isInReadingAid &&= name !== 'rPh';
  }

  text(text: string): void {
    if (this.isInText && !this.isInReadingAid) {
      this.collected += text;
    }
  }

  /** Gives the text so far, and starts the next. */
  take(): string {
    const text = unescapeText(this.collected);
    this.collected = '';
    return text;
  }
}

/** The texts that cells refer to by their index. */
export async function readSharedStrings(
  archive: Archive,
  path: string,
  onProgress: (share: number) => void,
): Promise<string[]> {
  const strings: string[] = [];
  const collector = new TextCollector();
  await archive.readXml(
    path,
    {
      open: (name) => collector.open(name),
      text: (text) => collector.text(text),
      close: (name) => {
        collector.close(name);
        if (name === 'si') {
          checkSize({ cells: strings.push(collector.take()) });
        }
      },
    },
    onProgress,
  );
  return strings;
}

import { toBoolean } from 'kindling-ui/internal';
import { ImportRefusal } from 'kindling-ui/internal/importing';
import { Archive } from './archive';

export interface Sheet {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

export interface Workbook {
  /** The visible ones first. Those that hold only a chart are left out. */
  readonly sheets: readonly Sheet[];
  readonly isFrom1904: boolean;
  /** The workbook says that the stored results of its formulas are stand-ins, or are out of date. */
  readonly needsCalculating: boolean;
  readonly stringsPath?: string;
  readonly stylesPath?: string;
}

interface Relationship {
  readonly id?: string;
  /** The last word of its type, which the strict and the usual form of the format share. */
  readonly type?: string;
  readonly path: string;
}

function resolvePath(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (target.startsWith('/') ? target : folder + target).split('/')) {
    if (step === '..') {
      steps.pop();
    } else if (step !== '' && step !== '.') {
      steps.push(step);
    }
  }
  return steps.join('/');
}

/** The parts that a part refers to. The archive itself has the path ''. */
async function relationshipsOf(archive: Archive, path: string): Promise<Relationship[]> {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const relationships: Relationship[] = [];
  await archive.readXml(`${folder}_rels/${path.slice(folder.length)}.rels`, {
    open: (name, attribute) => {
      if (name === 'Relationship') {
        const type = attribute('Type')?.split('/').at(-1);
        relationships.push({ id: attribute('Id'), type, path: resolvePath(folder, attribute('Target') ?? '') });
      }
    },
  });
  return relationships;
}

export async function readWorkbook(archive: Archive): Promise<Workbook> {
  const notXlsx = new ImportRefusal('the file is no .xlsx workbook. Open it in a spreadsheet, and save it as .xlsx.');
  const roots = archive.sizeOf('_rels/.rels') > 0 ? await relationshipsOf(archive, '') : [];
  const path = roots.find(({ type }) => type === 'officeDocument')?.path;
  if (!path?.endsWith('.xml')) {
    throw notXlsx;
  }
  const parts = await relationshipsOf(archive, path);
  const sheetPaths = new Map(parts.filter(({ type }) => type === 'worksheet').map((part) => [part.id, part.path]));
  const sheets: Sheet[] = [];
  let isFrom1904 = false;
  let needsCalculating = false;
  await archive.readXml(path, {
    open: (name, attribute) => {
      const sheetPath = name === 'sheet' && sheetPaths.get(attribute('id'));
      if (sheetPath) {
        sheets.push({
          name: attribute('name') ?? '',
          path: sheetPath,
          isHidden: /hidden/i.test(attribute('state') ?? ''),
        });
      }
      // Newer versions of Excel add a second workbookPr, without the attribute.
      isFrom1904 ||= name === 'workbookPr' && toBoolean(attribute('date1904')) === true;
      if (name === 'calcPr') {
        const [onLoad, isComplete, onSave] = ['fullCalcOnLoad', 'calcCompleted', 'calcOnSave']
          .map(attribute)
          .map(toBoolean);
        needsCalculating = onLoad || isComplete === false || (attribute('calcMode') === 'manual' && onSave === false);
      }
    },
  });
  if (sheets.length === 0) {
    throw notXlsx;
  }
  return {
    sheets: sheets.sort((a, b) => Number(a.isHidden) - Number(b.isHidden)),
    isFrom1904,
    needsCalculating,
    stringsPath: parts.find(({ type }) => type === 'sharedStrings')?.path,
    stylesPath: parts.find(({ type }) => type === 'styles')?.path,
  };
}

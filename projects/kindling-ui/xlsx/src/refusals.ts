import { IMPORT_LIMITS, ImportRefusal } from 'kindling-ui/internal/importing';

export function damaged(detail: string): ImportRefusal {
  return new ImportRefusal(`the workbook is damaged: ${detail}. Get the file again, or save it anew in a spreadsheet.`);
}

export function tooLarge(what: string): ImportRefusal {
  return new ImportRefusal(
    `${what} more than ${IMPORT_LIMITS.bytes / 1e6} MB. Split it, or keep it in a database and use a dataSource.`,
  );
}

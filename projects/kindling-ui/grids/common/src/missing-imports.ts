// Angular leaves an attribute alone when no imported directive matches it, so it would silently do nothing.
// Only development builds keep this file.
import { ElementRef, Injector, Type } from '@angular/core';
import { IgxBatchBackupDirective } from 'kindling-ui/grids/backup';
import { IgxColumnChoicesDirective } from 'kindling-ui/grids/choices';
import { IgxCellInteractionDirective, IgxRowInteractionDirective } from 'kindling-ui/grids/interaction';
import {
  GridFeature,
  GridParts,
  IgxColumnEmailValidatorDirective,
  IgxColumnMaxLengthValidatorDirective,
  IgxColumnMaxValidatorDirective,
  IgxColumnMinLengthValidatorDirective,
  IgxColumnMinValidatorDirective,
  IgxColumnPatternValidatorDirective,
  IgxColumnRequiredValidatorDirective,
} from 'kindling-ui/grids/kernel';
import { IgxRowReorderDirective } from 'kindling-ui/grids/row-reorder';
import { IgxSheetDirective } from 'kindling-ui/grids/sheet';
import { IgxGridStateDirective } from 'kindling-ui/grids/state';
import { IgxColumnWrapDirective } from 'kindling-ui/grids/wrapping';
import { Reporter } from 'kindling-ui/internal';

/** For each attribute, its directive under the name to import. A bundler may change the class's own name. */
const DIRECTIVES: Readonly<Record<string, Readonly<Record<string, Type<unknown>>>>> = {
  igxBatchBackup: { IgxBatchBackupDirective },
  igxCellInteraction: { IgxCellInteractionDirective },
  igxGridState: { IgxGridStateDirective },
  igxRowInteraction: { IgxRowInteractionDirective },
  igxSheet: { IgxSheetDirective },
  rowReorder: { IgxRowReorderDirective },
  choices: { IgxColumnChoicesDirective },
  wrap: { IgxColumnWrapDirective },
  wrapHeader: { IgxColumnWrapDirective },
  email: { IgxColumnEmailValidatorDirective },
  max: { IgxColumnMaxValidatorDirective },
  maxlength: { IgxColumnMaxLengthValidatorDirective },
  min: { IgxColumnMinValidatorDirective },
  minlength: { IgxColumnMinLengthValidatorDirective },
  pattern: { IgxColumnPatternValidatorDirective },
  required: { IgxColumnRequiredValidatorDirective },
};

/** Checks the element that an injector belongs to, once all its directives have been made. */
export function reportMissingImports(injector: Injector, report: Reporter): void {
  const element: Element = injector.get(ElementRef).nativeElement;
  for (const [attribute, named] of Object.entries(DIRECTIVES)) {
    const [[name, directive]] = Object.entries(named);
    if (element.hasAttribute(attribute) && !injector.get(directive, null, { self: true })) {
      report(
        `"${attribute}" on <${element.localName}> does nothing, because its directive is not imported.`,
        `Add ${name}, from "kindling-ui/grids/core", to the component's imports.`,
      );
    }
  }
}

/** Checks a grid and its columns. */
export function missingImports<T>({ host, cols }: GridParts<T>): GridFeature<T> {
  const check = (): void =>
    [host.injector, ...cols.all().flatMap((column) => column.values.definition.injector ?? [])].forEach((injector) =>
      reportMissingImports(injector, host.report),
    );
  host.afterChange({ of: [cols.all], run: check });
  return {};
}

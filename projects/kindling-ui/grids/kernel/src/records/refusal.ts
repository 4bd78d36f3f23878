import { misuse } from 'kindling-ui/internal';

declare const ngDevMode: unknown;

const FIXES = {
  igx_grid_record_gone: 'Pass the primaryKey value, or the record in a grid without one.',
  igx_grid_key_taken: 'Give each record a key of its own.',
  igx_grid_own_ancestor: 'Give it a parent outside its own branch.',
  igx_grid_readonly: 'Check readonly and rowReadonly. To show changes from elsewhere, use applyUpdates() or new data.',
  frozen: 'Set immutable or batchEditing on the grid.',
  readOnly: 'For data that must not be written to, set immutable on the grid.',
  noArray: 'Bind the array of records; unwrap an Observable or Promise with the async pipe.',
  sourced: 'Use batchEditing; or cancel rowAdd and rowDelete, tell the server, and call reload().',
  subQuery: 'Only a hierarchical grid or a server can run one.',
  computed: 'Update the fields that it is computed from, or give its column a setValue.',
  cycle: 'None may use its own field, also not through another.',
  operand: 'Correct its operand.',
  format: 'Correct its formatter, pipeArgs or dataType.',
  locale: 'Use a language tag such as "en-US".',
  rowHeight: 'Use a positive number of pixels.',
  noGrid: 'Put it between <igx-grid> and </igx-grid>.',
  noKey: 'Set primaryKey.',
  noRecord: 'Pass an object.',
  noCondition: 'Pass one, such as IgxStringFilteringOperand.instance().condition("contains").',
};

/** What a developer can do about an error. Production builds leave it out. */
export function fixFor(error: keyof typeof FIXES): string {
  return typeof ngDevMode === 'undefined' || ngDevMode ? FIXES[error] : '';
}

const CAUSES = {
  igx_grid_record_gone: (key: string) => `no record has the key ${key}.`,
  igx_grid_key_taken: (key: string) => `the key "${key}" is blank, or another record has it.`,
  igx_grid_own_ancestor: (key: string) => `the record with the key ${key} would be its own ancestor.`,
  igx_grid_readonly: () => 'the change would reach a read-only row or grid.',
};

/** A change that cannot be made. `reason` names the string that tells the person who is editing why. */
export class Refusal extends Error {
  constructor(
    readonly reason: keyof typeof CAUSES,
    key?: unknown,
  ) {
    super(misuse('igx-grid', CAUSES[reason](String(key)), fixFor(reason)).message);
  }
}

export function requireChangeable(list: object): void {
  if (!Object.isExtensible(list)) {
    throw misuse('igx-grid', 'the data is frozen, so rows cannot be added or deleted.', fixFor('frozen'));
  }
}

import { misuse } from 'kindling-ui/internal';

const EXPLANATIONS = {
  igx_grid_record_gone: (key: string) => [
    `no record has the key ${key}.`,
    'Pass the primaryKey value, or the record in a grid without one.',
  ],
  igx_grid_key_taken: (key: string) => [
    `the key "${key}" is blank, or another record has it.`,
    'Give each record a key of its own.',
  ],
  igx_grid_own_ancestor: (key: string) => [
    `the record with the key ${key} would be its own ancestor.`,
    'Give it a parent outside its own branch.',
  ],
};

/** A change that cannot be made. `reason` names the string that tells the person who is editing why. */
export class Refusal extends Error {
  constructor(
    readonly reason: keyof typeof EXPLANATIONS,
    key: unknown,
  ) {
    const [cause, fix] = EXPLANATIONS[reason](String(key));
    super(misuse('igx-grid', cause, fix).message);
  }
}

export function requireChangeable(list: object): void {
  if (!Object.isExtensible(list)) {
    throw misuse(
      'igx-grid',
      'the data is frozen, so rows cannot be added or deleted.',
      'Set immutable or batchEditing on the grid.',
    );
  }
}

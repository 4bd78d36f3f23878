export const BACKUP_STRINGS = {
  igx_backup_offer: 'Changes that were not saved: {0} ({1})',
  igx_backup_kept_until: 'They are kept until {0}.',
  igx_backup_old: 'They are old, so check that no new row among them was saved already.',
  igx_backup_sign_out: 'Changes that were not saved: {0}. Discard them and sign out?',
  igx_backup_restore: 'Restore',
  igx_backup_discard: 'Discard',
  igx_backup_waiting: 'Changes whose records are missing: {0}',
  igx_backup_marked: 'Restored rows to check: {0}',
  igx_backup_changed: '{0} was changed meanwhile from {1} to {2}.',
  igx_backup_new_key: 'Another record has taken its key.',
  igx_backup_check_values: 'Some of its values may be incomplete.',
  igx_backup_failed: 'Your changes could not be backed up in this browser. Save them soon.',
};

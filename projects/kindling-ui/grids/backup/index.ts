export { IgxBatchBackupDirective } from './src/batch-backup.directive';
export { IgxBatchBackupService } from './src/batch-backup.service';

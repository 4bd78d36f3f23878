export * from './src/progressbar.module';
export * from './src/progress-bars';
export type { IgxProgressType } from './src/progress-base';

export * from './src/banner.component';
export * from './src/banner.module';

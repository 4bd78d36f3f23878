export * from './src/bottom-nav.component';
export * from './src/bottom-nav.module';

export * from './src/mask-input.component';
export * from './src/mask-input.module';

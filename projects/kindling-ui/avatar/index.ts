export * from './src/avatar.module';
export * from './src/avatar.component';

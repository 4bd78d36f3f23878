export * from './src/navbar.component';
export * from './src/navbar.module';

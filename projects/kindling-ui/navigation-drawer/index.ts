export * from './src/navigation-drawer.component';
export * from './src/navigation-drawer.module';
export * from './src/parts';

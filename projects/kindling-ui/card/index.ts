export * from './src/card.component';
export * from './src/card.module';
export * from './src/parts';

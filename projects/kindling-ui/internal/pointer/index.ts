export * from './src/pointer';

export * from './src/schema';

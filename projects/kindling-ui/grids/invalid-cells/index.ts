export * from './src/invalid-cells';

export * from './src/steps';

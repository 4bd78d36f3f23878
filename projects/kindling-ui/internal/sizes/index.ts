export * from './src/observe-sizes';

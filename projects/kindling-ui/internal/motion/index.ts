export * from './src/animation-metadata';
export * from './src/reveal';

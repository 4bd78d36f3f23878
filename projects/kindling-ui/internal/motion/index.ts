export * from './src/animation-metadata';
export * from './src/reduced-motion';
export * from './src/reveal';

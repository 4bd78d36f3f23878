// Only code that loads on demand, or that a directive brings, imports this.
export * from './src/points';

export * from './src/presets';
export * from './src/provide-animations';

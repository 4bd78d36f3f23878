export * from './src/chips.module';
export * from './src/chip.component';
export * from './src/chips-area.component';

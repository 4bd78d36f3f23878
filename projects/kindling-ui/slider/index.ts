export * from './src/slider.module';
export * from './src/slider.component';
export * from './src/templates';
export * from './src/types';

export * from './src/parts';
export * from './src/step.component';
export * from './src/stepper.component';
export * from './src/stepper.module';
export * from './src/types';

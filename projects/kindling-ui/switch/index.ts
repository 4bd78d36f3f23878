export * from './src/switch.module';
export * from './src/switch.component';

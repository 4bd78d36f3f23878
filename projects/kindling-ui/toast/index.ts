export * from './src/toast.module';
export * from './src/toast.component';

export * from './src/http-source';

export type { EdmType, IODataEnum } from './src/literals';
export * from './src/odata-source';
export type { IODataSourceOptions } from './src/options';

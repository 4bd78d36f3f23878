// Reads values as people and spreadsheets write them. It stands apart so that it loads only with a paste or an import.
export * from './src/amounts';
export * from './src/booleans';
export * from './src/currencies';
export * from './src/date-spellings';
export * from './src/serial-dates';

// Reads values as people and spreadsheets write them. It stands apart so that it loads only where values are entered.
export * from './src/amounts';
export * from './src/booleans';
export * from './src/currencies';
export * from './src/date-spellings';
export { hoursOfPeriod, plainDateText } from './src/date-words';
export * from './src/serial-dates';
export * from './src/typed-dates';

// Apart from kindling-ui/internal, so that only apps with date controls load the calendar arithmetic.
export * from './src/date-value';
export * from './src/days';
export * from './src/locale';

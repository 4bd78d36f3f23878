// Dates and times in a plain text input, for the grids and the query builder. Native date inputs ignore the
// separators that people type, and so turn 1/15/2026 into another day.
export * from './src/calendar-button.component';
export * from './src/date-input-format';
export * from './src/typed-dates';

// Apart from kindling-ui/internal, because it builds on the input group, the forms and the overlay.
export * from './src/popup-field';
export * from './src/popup-input.directive';

// Apart from kindling-ui/internal, so that only apps with form controls load @angular/forms.
export * from './src/checkable';
export * from './src/control-state';
export * from './src/field';
export * from './src/native-checkbox.directive';
export * from './src/own-validation';
export * from './src/text-readers';

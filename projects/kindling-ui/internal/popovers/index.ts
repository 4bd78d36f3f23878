export * from './src/out-of-view';
export * from './src/place-menu';
export * from './src/popup-button.component';

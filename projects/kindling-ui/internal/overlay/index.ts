// Apart from kindling-ui/internal, so that only apps with pop-ups load the CDK overlay.
export * from './src/disclosure';
export * from './src/motion';
export * from './src/notification';
export * from './src/popup';
export * from './src/popup-owner';
export * from './src/toggle-registry';

export * from './src/overlay.service';
export { AbsolutePosition, RelativePosition, RelativePositionStrategy } from './src/presets';

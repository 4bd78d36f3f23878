import { FeatureFactory } from 'kindling-ui/grids/kernel';
import { watchPlainInputs } from './plain-inputs';
import { Ratios } from './ratios';

export const extras: FeatureFactory = (parts) => {
  watchPlainInputs(parts);
  return new Ratios(parts);
};

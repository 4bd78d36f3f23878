import { PositionSettings } from 'kindling-ui/core';
import { IgxDropDownPlacement } from './types';

export const PLACEMENTS = [
  'bottom-start',
  ...['bottom', 'top', 'left', 'right']
    .flatMap((side) => [side, `${side}-start`, `${side}-end`])
    .filter((name) => name !== 'bottom-start'),
  'selected',
] as IgxDropDownPlacement[];

// As alignments: -1 is left or top, -0.5 the middle, 0 right or bottom.
const POINTS: Readonly<Record<string, number>> = { start: -1, center: -0.5, end: 0 };

export function placementSettings(placement: IgxDropDownPlacement): PositionSettings {
  if (placement === 'selected') {
    return { verticalStartPoint: -1 };
  }
  const [side, alignment = 'center'] = placement.split('-');
  const away = side === 'top' || side === 'left' ? -1 : 0;
  const [point, direction] = [POINTS[alignment], -1 - POINTS[alignment]];
  return side === 'top' || side === 'bottom'
    ? {
        offset: 4,
        verticalStartPoint: away,
        verticalDirection: away,
        horizontalStartPoint: point,
        horizontalDirection: direction,
      }
    : {
        offset: 4,
        horizontalStartPoint: away,
        horizontalDirection: away,
        verticalStartPoint: point,
        verticalDirection: direction,
      };
}

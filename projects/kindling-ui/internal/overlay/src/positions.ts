import {
  ConnectedPosition,
  PositionStrategy,
  createFlexibleConnectedPositionStrategy,
  createGlobalPositionStrategy,
} from '@angular/cdk/overlay';
import { Injector } from '@angular/core';
import { IPositionStrategy, OverlaySettings, PositionSettings } from 'kindling-ui/core';

// The values of the two alignment enums. Importing those would put them into the first download of every grid.
const [START, CENTER, END] = [-1, -0.5, 0];

const X_POINTS = ['start', 'center', 'end'] as const;
const Y_POINTS = ['top', 'center', 'bottom'] as const;
const indexOf = (alignment: number): number => alignment * 2 + 2;
const flipped = (alignment: number): number => START + END - alignment;

interface Side {
  readonly point: number;
  readonly direction: number;
}

/** How far the pop-up moves along one axis: away from the anchor when beside it, inward when edges align. */
function shift({ point, direction }: Side, gap: number, before = 0, after = 0): number {
  const sign = indexOf(direction) - 1;
  const margin = point === START ? before : after;
  return sign * (point === direction ? margin + gap : margin);
}

function connectedPosition(
  x: Side,
  y: Side,
  { offset = 0, anchorMargins: margins = {} }: PositionSettings,
  rtl: boolean,
): ConnectedPosition {
  return {
    originX: X_POINTS[indexOf(x.point)],
    overlayX: X_POINTS[indexOf(flipped(x.direction))],
    originY: Y_POINTS[indexOf(y.point)],
    overlayY: Y_POINTS[indexOf(flipped(y.direction))],
    offsetX: shift(x, offset, margins.left, margins.right) * (rtl ? -1 : 1),
    offsetY: shift(y, offset, margins.top, margins.bottom),
  };
}

function connectedPositions({ kind, settings }: IPositionStrategy, rtl: boolean): ConnectedPosition[] {
  const x = {
    point: settings.horizontalStartPoint ?? START,
    direction: settings.horizontalDirection ?? END,
  };
  const y = {
    point: settings.verticalStartPoint ?? END,
    direction: settings.verticalDirection ?? END,
  };
  const choices = (side: Side): Side[] =>
    kind === 'auto' ? [side, { point: flipped(side.point), direction: flipped(side.direction) }] : [side];
  return choices(x).flatMap((across) => choices(y).map((down) => connectedPosition(across, down, settings, rtl)));
}

function globalStrategy(injector: Injector, settings: PositionSettings): PositionStrategy {
  const { horizontalDirection = CENTER, verticalDirection = CENTER } = settings;
  const gap = `${settings.offset ?? 0}px`;
  const strategy = createGlobalPositionStrategy(injector).centerHorizontally().centerVertically();
  const x = X_POINTS[indexOf(horizontalDirection)];
  const y = Y_POINTS[indexOf(verticalDirection)];
  if (x !== 'center') {
    strategy[x](gap);
  }
  return y === 'center' ? strategy : strategy[y](gap);
}

/** The CDK's strategy for igx settings. Without an anchor, the pop-up is centred in the window. */
export function createPositionStrategy(
  injector: Injector,
  { target, positionStrategy }: OverlaySettings,
  rtl: boolean,
): PositionStrategy {
  const strategy = positionStrategy ?? { kind: 'auto', settings: {} };
  if (strategy.kind === 'global' || !target) {
    return globalStrategy(injector, strategy.kind === 'global' ? strategy.settings : {});
  }
  return createFlexibleConnectedPositionStrategy(injector, target)
    .withPositions(connectedPositions(strategy, rtl))
    .withFlexibleDimensions(strategy.kind === 'elastic')
    .withPush(strategy.kind === 'auto');
}

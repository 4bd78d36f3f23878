import {
  AutoPositionStrategy,
  ConnectedPositioningStrategy,
  ElasticPositionStrategy,
  GlobalPositionStrategy,
  HorizontalAlignment,
  OverlaySettings,
  PositionSettings,
  VerticalAlignment,
} from 'kindling-ui/core';

/** A place in the window. */
export enum AbsolutePosition {
  Bottom = 'bottom',
  Top = 'top',
  Center = 'center',
}

/** A side of the anchor. */
export enum RelativePosition {
  Above = 'above',
  Below = 'below',
  Before = 'before',
  After = 'after',
  /** Under it, with their starts in line. */
  Default = 'default',
}

/** What a pop-up does where there is no room: nothing, flip, or shrink. */
export enum RelativePositionStrategy {
  Connected = 'connected',
  Auto = 'auto',
  Elastic = 'elastic',
}

export function absoluteSettings(position: AbsolutePosition): OverlaySettings {
  const { Top, Middle, Bottom } = VerticalAlignment;
  const verticalDirection = { top: Top, center: Middle, bottom: Bottom }[position];
  return { positionStrategy: new GlobalPositionStrategy({ verticalDirection }), modal: false };
}

export function relativeSettings(position: RelativePosition, strategy: RelativePositionStrategy): OverlaySettings {
  const { Left, Center, Right } = HorizontalAlignment;
  const { Top, Middle, Bottom } = VerticalAlignment;
  const beside = (across: HorizontalAlignment, down: VerticalAlignment): PositionSettings => ({
    horizontalStartPoint: across,
    horizontalDirection: across,
    verticalStartPoint: down,
    verticalDirection: down,
  });
  const sides = {
    above: beside(Center, Top),
    below: beside(Center, Bottom),
    before: beside(Left, Middle),
    after: beside(Right, Middle),
    default: {},
  };
  const strategies = {
    connected: ConnectedPositioningStrategy,
    auto: AutoPositionStrategy,
    elastic: ElasticPositionStrategy,
  };
  return { positionStrategy: new strategies[strategy](sides[position]), modal: false };
}

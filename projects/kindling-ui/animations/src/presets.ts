import { AnimationReferenceMetadata, animate, animation, style } from '@angular/animations';

type Styles = Record<string, string>;

/** Every preset takes `duration`, `delay`, `easing`, `startOpacity` and `endOpacity` through `useAnimation()`. */
function preset(enters: boolean, from: Styles, to: Styles, params: Styles = {}): AnimationReferenceMetadata {
  const [startOpacity, endOpacity] = enters ? [0, 1] : [1, 0];
  const easing = enters ? 'ease-out' : 'ease-in';
  return animation(
    [
      style({ opacity: '{{startOpacity}}', ...from }),
      animate('{{duration}} {{delay}} {{easing}}', style({ opacity: '{{endOpacity}}', ...to })),
    ],
    { params: { duration: '250ms', delay: '0s', easing, startOpacity, endOpacity, ...params } },
  );
}

function grow(enters: boolean): AnimationReferenceMetadata {
  const [startHeight, endHeight] = enters ? ['0px', '*'] : ['*', '0px'];
  return preset(enters, { height: '{{startHeight}}' }, { height: '{{endHeight}}' }, { startHeight, endHeight });
}

function scale(enters: boolean, transformOrigin: string, axis = ''): AnimationReferenceMetadata {
  const [fromScale, toScale] = enters ? ['0.5', '1'] : ['1', '0.5'];
  const at = (size: string): Styles => ({ transform: `scale${axis}(${size})`, transformOrigin });
  return preset(enters, at('{{fromScale}}'), at('{{toScale}}'), { fromScale, toScale });
}

function slide(enters: boolean, away: string): AnimationReferenceMetadata {
  const [fromPosition, toPosition] = enters ? [away, 'none'] : ['none', away];
  const params = { fromPosition, toPosition };
  return preset(enters, { transform: '{{fromPosition}}' }, { transform: '{{toPosition}}' }, params);
}

/** Fades in. */
export const fadeIn = /* @__PURE__ */ preset(true, {}, {});
/** Fades out. */
export const fadeOut = /* @__PURE__ */ preset(false, {}, {});
/** Grows from no height to the full height. */
export const growVerIn = /* @__PURE__ */ grow(true);
/** Shrinks from the full height to none. */
export const growVerOut = /* @__PURE__ */ grow(false);

/** Scales up from the centre. */
export const scaleInCenter = /* @__PURE__ */ scale(true, 'center');
/** Scales down toward the centre. */
export const scaleOutCenter = /* @__PURE__ */ scale(false, 'center');
/** Scales up from the top edge. */
export const scaleInTop = /* @__PURE__ */ scale(true, 'top');
/** Scales down toward the top edge. */
export const scaleOutTop = /* @__PURE__ */ scale(false, 'top');
/** Scales up from the bottom edge. */
export const scaleInBottom = /* @__PURE__ */ scale(true, 'bottom');
/** Scales down toward the bottom edge. */
export const scaleOutBottom = /* @__PURE__ */ scale(false, 'bottom');
/** Scales up from the left edge. */
export const scaleInLeft = /* @__PURE__ */ scale(true, 'left');
/** Scales down toward the left edge. */
export const scaleOutLeft = /* @__PURE__ */ scale(false, 'left');
/** Scales up from the right edge. */
export const scaleInRight = /* @__PURE__ */ scale(true, 'right');
/** Scales down toward the right edge. */
export const scaleOutRight = /* @__PURE__ */ scale(false, 'right');
/** Scales up from the top edge, in height only. */
export const scaleInVerTop = /* @__PURE__ */ scale(true, 'top', 'Y');
/** Scales down toward the top edge, in height only. */
export const scaleOutVerTop = /* @__PURE__ */ scale(false, 'top', 'Y');
/** Scales up from the bottom edge, in height only. */
export const scaleInVerBottom = /* @__PURE__ */ scale(true, 'bottom', 'Y');
/** Scales down toward the bottom edge, in height only. */
export const scaleOutVerBottom = /* @__PURE__ */ scale(false, 'bottom', 'Y');

/** Slides in from above, by its own height. */
export const slideInTop = /* @__PURE__ */ slide(true, 'translateY(-100%)');
/** Slides out upward, by its own height. */
export const slideOutTop = /* @__PURE__ */ slide(false, 'translateY(-100%)');
/** Slides in from below, by its own height. */
export const slideInBottom = /* @__PURE__ */ slide(true, 'translateY(100%)');
/** Slides out downward, by its own height. */
export const slideOutBottom = /* @__PURE__ */ slide(false, 'translateY(100%)');
/** Slides in from the left, by its own width. */
export const slideInLeft = /* @__PURE__ */ slide(true, 'translateX(-100%)');
/** Slides out to the left, by its own width. */
export const slideOutLeft = /* @__PURE__ */ slide(false, 'translateX(-100%)');
/** Slides in from the right, by its own width. */
export const slideInRight = /* @__PURE__ */ slide(true, 'translateX(100%)');
/** Slides out to the right, by its own width. */
export const slideOutRight = /* @__PURE__ */ slide(false, 'translateX(100%)');

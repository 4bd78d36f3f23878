/** The colours that are the same in both schemes, and so can be set without Sass. */
export const BRAND_COLORS = ['primary', 'secondary', 'info', 'success', 'warn', 'error'] as const;
export type BrandColor = (typeof BRAND_COLORS)[number];

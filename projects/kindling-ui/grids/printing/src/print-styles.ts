// These styles are on the page only while it is printed, so that no app downloads them with its theme.

/** From this many pixels on, paper takes the tables that are cut for landscape. */
export const WIDE_PAPER = 950;

/** CSS cannot divide one length by another everywhere yet, so these give the room as a number. */
const ROOM_STEPS = Array.from({ length: 30 }, (_, step) => 300 + step * 50)
  .map((room) => `@container (min-width: ${room}px) { .igx-grid__printout > table { --_room: ${room}; } }`)
  .join('');

export const PRINT_STYLES = `
  .igx-grid__printout { display: none; }
  .igx-grid__printout > table { border-collapse: collapse; }
  .igx-grid__printout > table > * > tr > * {
    box-sizing: border-box;
    padding: 3px 6px;
    padding-inline-start: calc(6px + var(--_level, 0) * 16px);
    border-block-end: 1px solid GrayText;
    white-space: pre-line;
  }
  .igx-grid__printout th:not(.igx-grid__td--number) { text-align: start; }
  .igx-grid__printout img { max-inline-size: 100%; max-block-size: 2em; }
  .igx-grid__printout-title { font-weight: 600; }

  .igx-grid__printout--samples { display: block; position: fixed; visibility: hidden; contain: strict; }
  .igx-grid__printout--samples > table { inline-size: max-content; }
  .igx-grid__printout--samples td { max-inline-size: 20em; }
  .igx-grid__printout--samples th[colspan='1'] { max-inline-size: 10em; }

  @media print {
    .igx-grid__printout {
      display: block;
      max-inline-size: 100%;
      container-type: inline-size;
      color: CanvasText;
      color-scheme: light;
    }

    /* A table shrinks to the paper. Where that is not enough, its text wraps, so nothing is ever cut off. */
    .igx-grid__printout > table {
      --_room: 250;
      inline-size: 100%;
      margin-block-end: 1em;
      table-layout: fixed;
      overflow-wrap: anywhere;
      zoom: clamp(0.5, var(--_room) / var(--_width), 1);
    }
    ${ROOM_STEPS}
    @container (width < ${WIDE_PAPER}px) { .igx-grid__printout-wide { display: none; } }
    @container (width >= ${WIDE_PAPER}px) { .igx-grid__printout-narrow { display: none; } }
    .igx-grid__printout tr:not(.igx-grid__printout-detail) { break-inside: avoid; }

    /* Browsers print only what is in view of a scrolling or fixed element. */
    [data-igx-printing] {
      position: static !important;
      min-inline-size: 0 !important;
      max-inline-size: 100% !important;
      block-size: auto !important;
      min-block-size: auto !important;
      max-block-size: none !important;
      grid-template-rows: none !important;
      overflow: visible !important;
      contain: none !important;
      container-type: normal !important;
      content-visibility: visible !important;
      transform: none !important;
    }

    /* A dialog is printed in place of the page. Firefox prints a copy, in which it is neither open nor on top. */
    [data-igx-printing='behind'] { visibility: hidden; }
    [data-igx-printing='behind'] > :not([data-igx-printing]) { display: none !important; }
    [data-igx-printing='dialog']:is(dialog, [popover]) { display: block !important; visibility: visible; }
    [data-igx-printing='dialog'] {
      inset: 0 0 auto !important;
      inline-size: auto !important;
      margin: 0 !important;
      border: 0 !important;
      background: none !important;
      box-shadow: none !important;
      animation: none !important;
      flex-grow: 1;
    }
    [data-igx-printing='dialog']::backdrop,
    [data-igx-printing='dialog'] > .cdk-overlay-backdrop { display: none; }

    .igx-grid:has(> .igx-grid__printout) {
      position: relative !important;
      display: block;
      inline-size: auto !important;
      flex-grow: 1;
      border: 0;
      background: none;
    }

    /* Not hidden, which would take its focus and its scroll position. */
    .igx-grid:has(> .igx-grid__printout) > .igx-grid__view {
      position: absolute;
      inset-inline: 0;
      block-size: 0;
      overflow: clip;
    }
    .igx-grid:has(> .igx-grid__printout) [popover],
    .igx-grid:has(> .igx-grid__printout) > :is(igx-paginator, .igx-grid__group-area) { display: none; }
  }
`;

/** How a feature changes the way that edits begin. */
export interface EditPolicy {
  /** Editing the active cell leaves its range selected, so that what is typed can go into all of it. */
  readonly keepsSelection: boolean;
  /** A character also opens an editor of the app's own, which gets that key from the browser. */
  readonly typesIntoTemplates: boolean;
  /** Any key may write, so a server's answer must not put another record under the active cell. */
  readonly holdsRowsStill: boolean;
}

/** How a feature changes where a paste goes. */
export interface PastePolicy {
  /** A block that runs past the last row adds rows. */
  readonly addsRows: boolean;
  /** A block is repeated over a selected range that it fits evenly. */
  readonly fillsRange: boolean;
}

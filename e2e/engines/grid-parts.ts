import type { User } from './user.ts';

export const GRID = '[role=grid]';

/** Rows and columns count from 1, with the header and filter rows. */
export function cell(row: number, column: number): string {
  return `[aria-rowindex="${row}"] > [aria-colindex="${column}"]`;
}

export function seesColumn(user: User, column: number, texts: readonly string[]): Promise<void> {
  const cells = `[...element.querySelectorAll('.igx-grid__tbody [aria-colindex="${column}"]')]`;
  return user.finds(GRID, `${cells}.map((cell) => cell.textContent.trim())`, texts);
}

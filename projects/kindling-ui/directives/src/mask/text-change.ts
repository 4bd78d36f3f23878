export interface TextSelection {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** The range of the old text that went, and what came in its place. */
export interface TextChange {
  readonly start: number;
  readonly end: number;
  readonly inserted: string;
}

/** What the browser did to the text. Prompts repeat, so the selection before and the direction settle where. */
export function findChange(before: TextSelection, after: string, forward: boolean): TextChange {
  const { text } = before;
  const commonStart = (most: number): number => {
    let length = 0;
    while (length < most && text[length] === after[length]) {
      length++;
    }
    return length;
  };
  const commonEnd = (most: number): number => {
    let length = 0;
    while (length < most && text[text.length - 1 - length] === after[after.length - 1 - length]) {
      length++;
    }
    return length;
  };
  const tail = commonEnd(Math.min(text.length - before.end, after.length - (forward ? before.start : 0)));
  const start = commonStart(Math.min(before.start, after.length - tail));
  return { start, end: text.length - tail, inserted: after.slice(start, after.length - tail) };
}

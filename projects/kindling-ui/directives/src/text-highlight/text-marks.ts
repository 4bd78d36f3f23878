interface Replacement {
  readonly text: string;
  readonly pieces: readonly ChildNode[];
}

/**
 * Marks matches in the text under an element. Angular keeps writing to the text nodes that it made, so each of
 * those stays in its place, emptied, and the marked copy of its text follows it.
 */
export class TextMarks {
  private readonly replaced = new Map<Text, Replacement>();
  private marks: HTMLElement[] = [];

  get all(): readonly HTMLElement[] {
    return this.marks;
  }

  /** `pattern` must have one group around all of it. */
  mark(containers: readonly Element[], pattern: RegExp): void {
    for (const node of containers.flatMap(textNodesOf)) {
      const parts = node.data.split(pattern);
      if (parts.length > 1) {
        const pieces = parts.map((part, at) => (at % 2 === 1 ? this.createMark(part) : new Text(part)));
        this.replaced.set(node, { text: node.data, pieces });
        node.after(...pieces);
        node.data = '';
      }
    }
  }

  /** Puts the text back, except in the nodes that have been given a newer one. */
  clear(changes: readonly MutationRecord[]): void {
    const rewritten = new Set(changes.map(({ target }) => target));
    for (const [node, { text, pieces }] of this.replaced) {
      pieces.forEach((piece) => piece.remove());
      if (!rewritten.has(node)) {
        node.data = text;
      }
    }
    this.replaced.clear();
    this.marks = [];
  }

  private createMark(text: string): HTMLElement {
    const mark = document.createElement('mark');
    mark.textContent = text;
    this.marks.push(mark);
    return mark;
  }
}

function textNodesOf(element: Element): Text[] {
  // An icon's text is the name of its picture.
  if (element.matches('igx-icon, textarea, select, style, svg')) {
    return [];
  }
  return [...element.childNodes].flatMap((node) =>
    node instanceof Element ? textNodesOf(node) : node instanceof Text ? [node] : [],
  );
}

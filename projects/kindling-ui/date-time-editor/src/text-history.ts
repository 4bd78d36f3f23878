/** Undo and redo for an input whose text a script writes, which empties the browser's own history. */
export class TextHistory {
  #past: string[] = [];
  #future: string[] = [];

  /** Call it with the text that an edit is about to replace. */
  remember(text: string): void {
    if (this.#past.at(-1) !== text) {
      this.#past.push(text);
    }
    this.#future = [];
  }

  /** The text to show in place of the current one, if there is any. */
  travel(direction: 'undo' | 'redo', current: string): string | undefined {
    const [from, to] = direction === 'undo' ? [this.#past, this.#future] : [this.#future, this.#past];
    if (from.length > 0) {
      to.push(current);
    }
    return from.pop();
  }

  clear(): void {
    this.#past = [];
    this.#future = [];
  }
}

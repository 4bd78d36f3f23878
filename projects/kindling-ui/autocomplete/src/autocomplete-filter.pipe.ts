import { Pipe, PipeTransform } from '@angular/core';
import { fieldReader, toSearchText, toText } from 'kindling-ui/internal';

/** Keeps the items that contain a text, whatever its case and accents. */
@Pipe({ name: 'igxAutocompleteFilter' })
export class IgxAutocompleteFilterPipe implements PipeTransform {
  /** Made at the first keystroke, and used for all that follow. */
  private prepared?: { items: readonly unknown[]; key: string | undefined; texts: string[] };

  /** Gives the items that contain the text. `key` names the field to search in objects. */
  transform<T>(items: readonly T[] | null | undefined, text: string | null | undefined, key?: string): readonly T[] {
    const query = toSearchText(toText(text).trim());
    if (!items || !query) {
      return items ?? [];
    }
    if (this.prepared?.items !== items || this.prepared.key !== key || this.prepared.texts.length !== items.length) {
      const read = key ? fieldReader(key) : (item: unknown): unknown => item;
      this.prepared = { items, key, texts: items.map((item) => toSearchText(toText(read(item)))) };
    }
    const { texts } = this.prepared;
    return items.filter((_, index) => texts[index].includes(query));
  }
}

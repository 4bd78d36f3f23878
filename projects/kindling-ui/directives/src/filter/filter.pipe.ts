import { Pipe, PipeTransform } from '@angular/core';
import { Untyped, fieldReader, sameItems, toText } from 'kindling-ui/internal';

/** What `igxFilter` looks for. Override the methods to match in another way. */
export class IgxFilterOptions {
  /** The text to look for. */
  inputValue: string | null | undefined = '';
  /** The fields to search. Without any, the item itself is searched. */
  key?: string | string[];

  /** Reads the text of an item, or of one of its fields. */
  get_value(item: Untyped, key?: string): string {
    return toText(key ? fieldReader(key)(item) : item);
  }

  /** Prepares an item's text for matching, by making it lower case. */
  formatter(text: string): string {
    return text.toLowerCase();
  }

  /** Tells whether an item's prepared text contains what is looked for. */
  matchFn(text: string, inputValue: string): boolean {
    return text.includes(inputValue.toLowerCase());
  }
}

/** The items that contain a text. Impure, because apps change the options in place. */
@Pipe({ name: 'igxFilter', pure: false })
export class IgxFilterPipe implements PipeTransform {
  private last: Untyped[] = [];

  /** Gives the items that match the options. */
  transform<T>(items: readonly T[] | null | undefined, given: Partial<IgxFilterOptions> | null | undefined): T[] {
    const options = given instanceof IgxFilterOptions ? given : Object.assign(new IgxFilterOptions(), given);
    const search = toText(options.inputValue);
    const keys = [options.key].flat();
    const matches = (items ?? []).filter((item) =>
      keys.some((key) => options.matchFn(options.formatter(options.get_value(item, key)), search)),
    );
    // The same array for the same result, or whatever takes it would start over on every check.
    return sameItems(matches, this.last) ? this.last : (this.last = matches);
  }
}

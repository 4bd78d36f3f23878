// Arranges a column's values under years and months, or as the records of a tree grid stand.
import { clockTimeAt, getOrCreate, timeIn } from 'kindling-ui/internal';

/** One line of the list. Without a value of its own, it only holds others. */
export class ValueNode<Item> {
  readonly children: ValueNode<Item>[] = [];
  readonly level: number;
  /** Its place among its siblings, from 0. */
  readonly place: number;
  readonly #byId = new Map<unknown, ValueNode<Item>>();

  constructor(
    readonly parent?: ValueNode<Item>,
    readonly label?: () => string,
    readonly item?: Item,
  ) {
    this.level = parent ? parent.level + 1 : -1;
    this.place = parent ? parent.children.push(this) - 1 : 0;
  }

  /** The child with an id, which is made when there is none. */
  child(id: unknown, label: () => string, item?: Item): ValueNode<Item> {
    return getOrCreate(this.#byId, id, () => new ValueNode(this, label, item));
  }

  /** Those under it, each before its children, as far as `descends` allows. */
  descendants(descends: (node: ValueNode<Item>) => boolean = () => true): ValueNode<Item>[] {
    const found: ValueNode<Item>[] = [];
    // A stack, because a tree may be deeper than recursion allows.
    const open = this.children.toReversed();
    for (let node = open.pop(); node; node = open.pop()) {
      found.push(node);
      (descends(node) ? node.children.toReversed() : []).forEach((child) => open.push(child));
    }
    return found;
  }

  /** Its own value, and all under it. */
  items(): Item[] {
    return [this, ...this.descendants()].flatMap(({ item }) => item ?? []);
  }
}

interface DateOptions {
  readonly locale: string;
  readonly timezone: string | undefined;
  /** The values have a time, and so stand under their days too. */
  readonly hasTime: boolean;
}

/** `items` are in order. Those that are no dates stand at the top level. */
export function dateTree<Item extends { readonly value: unknown }>(
  items: readonly Item[],
  labelOf: (item: Item) => string,
  { locale, timezone, hasTime }: DateOptions,
): ValueNode<Item> {
  const root = new ValueNode<Item>();
  const formatOf = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory' });
  const years = formatOf({ year: 'numeric' });
  const months = formatOf({ month: 'long' });
  const days = formatOf({ day: 'numeric' });
  const timeOf = timeIn(timezone);
  for (const item of items) {
    const time = timeOf(item.value);
    let parent = root;
    if (!Number.isNaN(time)) {
      const clock = new Date(clockTimeAt(time, timezone));
      const year = root.child(clock.getUTCFullYear(), () => years.format(clock));
      const month = year.child(clock.getUTCMonth(), () => months.format(clock));
      parent = hasTime ? month.child(clock.getUTCDate(), () => days.format(clock)) : month;
    }
    new ValueNode(parent, () => labelOf(item), item);
  }
  return root;
}

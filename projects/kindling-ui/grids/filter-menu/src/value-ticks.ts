export interface TickedValue {
  /** Equal for the values that a filter does not tell apart. */
  readonly id: unknown;
  readonly value: unknown;
}

/**
 * Which of a column's values are ticked: all but some, or only some. That also says what holds for values that are not
 * listed, because another filter or a search leaves them out, or because they have yet to arrive.
 */
export class ValueTicks {
  constructor(
    readonly byDefault: boolean,
    /** The values by their ids. */
    readonly exceptions: ReadonlyMap<unknown, unknown> = new Map(),
  ) {}

  get areAll(): boolean {
    return this.byDefault && this.exceptions.size === 0;
  }

  has({ id }: TickedValue): boolean {
    return this.byDefault !== this.exceptions.has(id);
  }

  with(values: readonly TickedValue[], isTicked: boolean): ValueTicks {
    const exceptions = new Map(this.exceptions);
    values.forEach(({ id, value }) =>
      isTicked === this.byDefault ? exceptions.delete(id) : exceptions.set(id, value),
    );
    return new ValueTicks(this.byDefault, exceptions);
  }
}

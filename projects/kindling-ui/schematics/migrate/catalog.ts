export interface DirectiveFacts {
  readonly selector: string;
  readonly exportAs: readonly string[];
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  /** What a template can read through a reference to it. */
  readonly members?: readonly string[];
}

/** What the library has. The build reads it from the package, and writes it to `catalog.json`. */
export interface Catalog {
  readonly exports: Readonly<Record<string, readonly string[]>>;
  readonly directives: readonly DirectiveFacts[];
  readonly sassMembers: readonly string[];
  /** By function or mixin, the names of its parameters, without `$`. */
  readonly sassParameters: Readonly<Record<string, readonly string[]>>;
  readonly cssVariables: readonly string[];
}

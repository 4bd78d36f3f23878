interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
}

interface SchemaResult {
  readonly value?: unknown;
  readonly issues?: readonly SchemaIssue[];
}

/** A schema of any library that follows Standard Schema, such as Zod or Valibot. */
export interface StandardSchema {
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>;
  };
}

/** One thing that is wrong with a record. */
export interface Problem {
  /** A path such as `address.city`. A problem of the whole record has none. */
  readonly field?: string;
  readonly message: string;
}

export function isStandardSchema(value: unknown): value is StandardSchema {
  return typeof (value as Partial<StandardSchema> | null | undefined)?.['~standard']?.validate === 'function';
}

function toProblems({ issues = [] }: SchemaResult): Problem[] {
  return issues.map(({ message, path = [] }) => {
    const field = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
    return field ? { field, message } : { message };
  });
}

/** Only an async schema answers with a promise. What a schema would make of the record, such as a default, is not used. */
export function problemsOf(schema: StandardSchema, record: unknown): Problem[] | Promise<Problem[]> {
  const result = schema['~standard'].validate(record);
  // Under zone.js, a native promise is no instance of the global `Promise`.
  return 'then' in result ? Promise.resolve(result).then(toProblems) : toProblems(result);
}

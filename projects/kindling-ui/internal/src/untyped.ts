/** A value whose type only the app knows. Untyped igx apps pass and read these without casts. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

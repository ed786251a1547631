/** Nothing yet. Unlike `Record<never, never>`, it vanishes from an intersection. */
// biome-ignore lint/complexity/noBannedTypes: no other type has that property
export type Empty = {};

/** An intersection as one object. The `Empty` makes an editor show its members, not this name. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & Empty;

/** Both objects as one. Where they share a key, the later wins. */
export type Merge<Earlier, Later> = keyof Earlier extends never
  ? Later
  : keyof Later extends never
    ? Earlier
    : Flat<Omit<Earlier, keyof Later> & Later>;

/** Lets an argument through when the condition holds, and otherwise shows the sentence. */
export type Provided<Actual, Wanted, Sentence extends string> = [Actual] extends [Wanted]
  ? unknown
  : { error: Sentence; needed: Wanted };

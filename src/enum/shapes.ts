/** An intersection as one object type, which is how a hover then shows it. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};

/** The keys that any member of a union has. */
export type KeysOfAny<U> = U extends unknown ? keyof U : never;

/** `T`, or `never` if it is a union. */
export type Single<T, All = T> = T extends unknown ? ([All] extends [T] ? T : never) : never;

/** Anything satisfies this type. It puts `Text` into the compiler's message about another one. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
export interface Remedy<Text extends string> {}

/** Nothing satisfies this type, so the compiler's message shows `Why`, and what it is `About`. */
export interface Mistake<Why extends string, About = unknown> {
  readonly __mistake: [Why, About];
}

/** What a form holds as one value, with no parts that have names. */
export type Whole = string | number | boolean | bigint | null | undefined | Date | Blob;

/**
 * The dotted names of a value's fields, over all its variants. A list of members is one field, and
 * rows are numbered. Any name will do within a type that holds itself, and below six levels.
 *
 * @example
 * type Order = { tags: string[]; lines: { count: number }[] };
 * const names: FieldName<Order>[] = ['tags', 'lines.0.count'];
 */
export type FieldName<T> = NamesIn<T, []> & string;

/** `Outer` has the types that `T` lies within. */
type NamesIn<T, Outer extends unknown[]> = unknown extends T
  ? never
  : PartsOf<Exclude<T, Whole>, Outer>;

type PartsOf<T, Outer extends unknown[]> = [T] extends [never]
  ? never
  : Outer['length'] extends 6
    ? string
    : true extends IsAmong<T, Outer[number]>
      ? string
      : EachVariant<T, Outer, [...Outer, [T]]>;

type IsAmong<T, Others> = Others extends [infer Other]
  ? [T, Other] extends [Other, T]
    ? true
    : never
  : never;

type EachVariant<
  T,
  Outer extends unknown[],
  Within extends unknown[],
> = T extends readonly unknown[]
  ? RowNames<Exclude<T[number], Whole>, Outer, Within>
  : {
      [Key in keyof T & (string | number)]: `${Key}` | `${Key}.${NamesIn<T[Key], Within>}`;
    }[keyof T & (string | number)];

/** A list is no level of its own, unless it holds lists, as a recursive type may do without end. */
type RowNames<Row, Outer extends unknown[], Within extends unknown[]> = [Row] extends [never]
  ? never
  : unknown extends Row
    ? never
    : | `${number}`
      | `${number}.${NamesIn<Row, [Extract<Row, readonly unknown[]>] extends [never] ? Outer : Within>}`;

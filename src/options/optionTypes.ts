import type { ReactNode } from 'react';
import type {
  Details,
  EnumMember,
  EnumSource,
  Item,
  LabelTable,
  Refused,
  ValueOf,
} from '../enum/types.js';

/** A label with more than text. */
export type LabelDetails = Details<ReactNode>;

/**
 * What a member is shown as.
 *
 * @example
 * const large: Label = { label: 'Large', description: 'Fits most' };
 */
export type Label = string | LabelDetails;

/**
 * A table with a label for every member, or a function that gives one.
 *
 * @example
 * const german: Labels<'s' | 'l'> = { s: 'Klein', l: 'Groß' };
 */
export type Labels<V> = LabelTable<V, Label> | ((value: V) => Label);

/**
 * An item of an option list, in which `null` counts as absent. Any other fields reach
 * `renderOption` and `filter`.
 *
 * @example
 * const toOption = ({ id, name }: Project): OptionItem<number> => ({ value: id, label: name });
 */
export type OptionItem<V extends EnumMember = EnumMember> = Item<V, ReactNode>;

/**
 * What a control takes as `options`: an enum, or an array of `OptionItem`.
 *
 * @example
 * function TeamSelect<const E extends OptionSource>(props: SelectProps<E>) {
 *   return <Select {...props} size="sm" />;
 * }
 */
export type OptionSource = EnumSource | readonly OptionItem[];

/** `OptionSource`, as the controls' own constraint, for the sake of the compiler's message. */
export type Options<Text extends string> = OptionSource | Refused<Text, OptionItem>;

/** An option as `renderOption` and `filter` get it. */
export type ShownOption<E> = LabelDetails & { value: ValueOf<E> } & OwnFields<E>;

// An index, where a conditional type would do, so that it resolves for any `E extends EnumSource`.
export type OwnFields<E> = {
  list: E extends readonly (infer Entry)[]
    ? Without<Entry, keyof Details | 'value' | 'disabled'>
    : never;
  enum: unknown;
}[E extends EnumSource ? 'enum' : 'list'];

type Without<T, Keys extends PropertyKey> = T extends unknown ? Omit<T, Keys> : never;

/** What `renderOption` is told beside the option. */
export interface OptionState {
  selected: boolean;
  disabled: boolean;
}

/** The prop of the controls whose options can hold any markup. */
export interface MarkupProps<E extends OptionSource> {
  /**
   * Replaces an option's icon, label and description. Assistive technology still gets the label as
   * its name, and the description.
   */
  renderOption?: ((option: NoInfer<ShownOption<E>>, state: OptionState) => ReactNode) | undefined;
}

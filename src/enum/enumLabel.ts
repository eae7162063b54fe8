import { describeValue } from './describeValue.js';
import { describeAll, relabel } from './options.js';
import type { Details, EnumSource, LabelTable, OptionsRemedy, SourceOr, ValueOf } from './types.js';

type AnyLabels<V> = LabelTable<V, string | Details> | ((value: V) => string | Details);

/**
 * The text that a control would show for a value, as for a table cell. A value that is no
 * member gives its wire form.
 *
 * @example
 * const Status = { InReview: 'review', Done: 'done' } as const;
 * enumLabel(Status, 'review'); // 'In Review'
 */
export function enumLabel<const E extends SourceOr<OptionsRemedy>>(
  source: E,
  value: NoInfer<ValueOf<E>>,
  labels?: AnyLabels<NoInfer<ValueOf<E>>>,
): string {
  return describeValue(source, value, labels).label;
}

type Listed<E, Icon> = { value: ValueOf<E> } & Details<Icon>;

/** The icons that a table or a function of labels gives. */
type IconIn<Labels> = IconOf<
  Labels extends (value: never) => infer Label ? Label : Labels[keyof Labels]
>;
type IconOf<Label> = Label extends Details ? Label['icon' & keyof Label] : never;

/**
 * An enum as an option list, to filter, sort, or hand to another kit.
 *
 * @example
 * const Size = { Small: 's', Large: 'l' } as const;
 * enumOptions(Size); // [{ value: 's', label: 'Small' }, { value: 'l', label: 'Large' }]
 */
export function enumOptions<const E extends EnumSource>(source: E): Listed<E, never>[];
/**
 * An enum as an option list, with its labels.
 *
 * @example
 * enumOptions(Size, { s: 'Klein', l: { label: 'Groß', description: 'Weit' } });
 */
export function enumOptions<
  const E extends EnumSource,
  Labels extends AnyLabels<ValueOf<E>> | undefined,
>(source: E, labels: Labels): Listed<E, IconIn<Labels>>[];
export function enumOptions(source: EnumSource, labels?: object): Details[] {
  return describeAll(source).map((option) => {
    const { value, label, description, icon, group } = relabel(option, labels);
    const given = Object.entries({ description, icon, group }).filter(([, part]) => part != null);
    return { value, label, ...Object.fromEntries(given) };
  });
}

import { forwardRef } from 'react';
import type { ComponentPropsWithoutRef, ForwardedRef, ReactElement, ReactNode, Ref } from 'react';
import { joinWords } from '../dom/joinWords.js';
import { describeValue } from '../enum/describeValue.js';
import { isTone, type Tone } from '../enum/tone.js';
import type { LabelTable, OptionsRemedy, ValueOf } from '../enum/types.js';
import type { Label, LabelDetails, Options, OptionSource } from '../options/optionTypes.js';
import { renderIcon } from '../options/renderIcon.js';

/**
 * The props of `Badge`. Any other attribute goes on its `<span>`.
 *
 * @example
 * const StatusBadge = (props: Omit<BadgeProps<typeof Status>, 'options'>) => (
 *   <Badge options={Status} {...props} />
 * );
 */
export interface BadgeProps<E extends OptionSource> extends Omit<
  ComponentPropsWithoutRef<'span'>,
  'children' | 'dangerouslySetInnerHTML'
> {
  /** An enum or an option list. One from `describeEnum` brings each member's icon and tone. */
  options: E;
  /** The member to show. `null` shows nothing, and a value that is no member its wire form. */
  value: NoInfer<ValueOf<E>> | null | undefined;
  /**
   * A table keyed by value that covers every member, or a function of the value. An entry is a
   * string or `{ label, icon?, tone? }`, and is laid over what `options` says.
   */
  labels?: BadgeLabels<NoInfer<ValueOf<E>>> | undefined;
  /**
   * A tinted pill, an outlined one, or plain text with a dot in the place of the icon.
   * @default 'soft'
   */
  variant?: 'soft' | 'outline' | 'dot' | undefined;
  /**
   * Scales the badge.
   * @default 'md'
   */
  size?: 'sm' | 'md' | 'lg' | undefined;
  /** Gets the `<span>`. */
  ref?: Ref<HTMLSpanElement> | undefined;
}

type BadgeLabels<V> = LabelTable<V, BadgeLabel> | ((value: V) => BadgeLabel);

// A table that is shared with the controls may have a `tone` that means something else.
type BadgeLabel = Label | (LabelDetails & { tone?: Tone | undefined });

/**
 * A member's icon and label, in the colour of its tone. It runs in Server Components.
 *
 * @example
 * const Status = describeEnum(['queued', 'failed'], {
 *   queued: 'Queued',
 *   failed: { label: 'Failed', tone: 'danger' },
 * });
 * <Badge options={Status} value={job.status} />;
 */
export const Badge = forwardRef(function Badge(
  {
    options,
    value,
    labels,
    variant = 'soft',
    size = 'md',
    ...attributes
  }: BadgeProps<OptionSource>,
  ref: ForwardedRef<HTMLSpanElement>,
): ReactElement | null {
  if (value == null) return null;
  const { label, icon, tone } = describeValue(options, value, labels);
  return (
    <span
      {...attributes}
      ref={ref}
      className={joinWords('union-badge', attributes.className)}
      data-tone={isTone(tone) ? tone : 'neutral'}
      data-variant={variant}
      data-size={size}
    >
      {renderIcon(icon as ReactNode)}
      <span>{label}</span>
    </span>
  );
  // `forwardRef`, which React 18 needs, cannot keep a type parameter.
}) as unknown as <const E extends Options<OptionsRemedy>>(
  props: BadgeProps<E>,
) => ReactElement | null;

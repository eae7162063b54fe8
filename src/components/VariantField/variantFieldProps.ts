import type { ComponentType, ReactNode, Ref } from 'react';
import type { Mistake, Remedy } from '../../enum/shapes.js';
import type { EnumSource, TextOf } from '../../enum/types.js';
import type { Labels } from '../../options/optionTypes.js';
import type { Unlisted } from '../../union/cases.js';
import type { FieldsOf } from '../../union/variants.js';
import type { FieldProps, NativeProps, SingleChoiceProps } from '../../field/controlProps.js';

/**
 * The props of `VariantField`, for a union `U` whose tag is `By`. `className` and `style` go on the
 * outermost element; the other shared props, and any attributes, go to the control.
 *
 * @example
 * type PaymentFieldProps = Omit<VariantFieldProps<Payment, 'kind'>, 'by' | 'defaults' | 'cases'>;
 */
export interface VariantFieldProps<U extends object, By extends keyof U>
  // A <section> has just the attributes that every element has.
  extends FieldProps, NativeProps<'section'> {
  /** The property that holds the tag. */
  by: By;
  /** The variant that is shown. */
  value: U;
  /** Gets one whole variant, after each pick and each `update`. */
  onChange: (value: NoInfer<U>) => void;
  /** For each tag, the fields that its variant starts with. Their order is the control's. */
  defaults: NoInfer<VariantDefaults<U, By>>;
  /** For each tag, the variant's fields: a node, or a function of the variant and `update(patch)`. */
  cases: NoInfer<VariantCases<U, By>>;
  /**
   * Shown in place of the fields for a tag that the types did not foresee: a node, or a function of
   * the value. Nothing is chosen then, and the value stays as it is until the user picks.
   */
  unknown?: ReactNode | ((value: unknown) => ReactNode);
  /**
   * A table keyed by tag that covers every variant, or a function of the tag. Without it, the tags
   * are split into words.
   */
  labels?: Labels<NoInfer<NonNullable<U[By]>>> | undefined;
  /** The tags of variants that the user cannot pick. */
  disabledValues?: readonly NoInfer<NonNullable<U[By]>>[] | undefined;
  /**
   * The control that picks the variant, such as `Select` or `RadioGroup`.
   * @default SegmentedControl
   */
  control?: ComponentType<SingleChoiceProps<EnumSource>> | undefined;
  /** Goes to the control. `'off'` keeps the browser from restoring a pick after going back. */
  autoComplete?: string | undefined;
  /** Gets what the control's own `ref` gets. */
  ref?: Ref<HTMLElement> | undefined;
}

/** What `VariantField` takes: `VariantFieldProps`, or those with the value held in another way. */
export type AcceptedProps<U extends object, By extends keyof U> = SharedProps<U, By> &
  NoInfer<
    Holding<
      'Pass value with onChange or changeAction, or else defaultValue. A null value needs string tags',
      U,
      By
    >
  >;

interface SharedProps<U extends object, By extends keyof U> extends Omit<
  VariantFieldProps<U, By>,
  'value' | 'onChange'
> {
  /** The variant that is shown. Where the tags are strings, `null` or `undefined` shows none. */
  value?: U | null | undefined;
  /** What an uncontrolled field starts with, and returns to when its form is reset. */
  defaultValue?: U | undefined;
  /** Gets one whole variant, after each pick and each `update`. */
  onChange?: ((value: NoInfer<U>) => void) | undefined;
  /**
   * Gets the whole variant when another is picked. It runs in a transition, and the field shows the
   * pick until that and any promise that it returns have ended.
   */
  changeAction?: ((value: NoInfer<U>) => unknown) | undefined;
}

type Holding<Text extends string, U, By extends keyof U> =
  | ({ defaultValue: unknown; value?: undefined } & Remedy<Text>)
  | (Controlled<U, By> & { changeAction: unknown })
  | (Controlled<U, By> & { onChange: unknown });

// Only a value tells that tags are numbers or booleans.
type Controlled<U, By extends keyof U> = {
  value: U | ([U[By]] extends [StringOrNone] ? null | undefined : never);
};

type VariantDefaults<U, By extends keyof U> =
  true extends Recoverable<U[By]>
    ? { [Variant in U as TextOf<Variant[By]>]: FieldsOf<Variant, By> }
    : Mistake<'VariantField needs literal tags that are all strings, all numbers or all booleans. Give its value the type of the union'>;

/** Whether a tag can be had back from its key in `defaults`, given the type of any other tag. */
type Recoverable<Tag> = [Unlisted<NonNullable<Tag>>] extends [never]
  ? AllOf<Tag, StringOrNone> | AllOf<Tag, number> | AllOf<Tag, boolean>
  : never;

// A Protobuf oneof that is not set has the tag `undefined`.
type StringOrNone = string | null | undefined;

type AllOf<Tag, Kind> = [Tag] extends [Kind] ? true : never;

type VariantCases<U, By extends keyof U> = {
  [Variant in U as TextOf<Variant[By]>]:
    ReactNode | ((variant: Variant, update: Update<FieldsOf<Variant, By>>) => ReactNode);
};

// `Partial` would let `undefined` into a required field.
type Update<Fields> = <K extends keyof Fields>(patch: Pick<Fields, K>) => void;

'use client';

import { Fragment, forwardRef, useRef, useState } from 'react';
import type { ElementType, ForwardedRef, ReactElement } from 'react';
import type { EnumMember, EnumSource } from '../../enum/types.js';
import { onFormReset } from '../../dom/formReset.js';
import { useCommitEffect } from '../../dom/useCommitEffect.js';
import { findCase } from '../../union/findCase.js';
import type { FieldProps } from '../../field/controlProps.js';
import { useValue } from '../../field/useValue.js';
import type { Handlers } from '../../field/viewProps.js';
import { SegmentedControl } from '../SegmentedControl.js';
import type { Variant } from './drafts.js';
import { holdsSame } from './holdsSame.js';
import { useVariantEditor, type EditorProps } from './useVariantEditor.js';
import type { AcceptedProps, VariantFieldProps } from './variantFieldProps.js';

interface ValueProps extends Handlers<Variant | null> {
  /** Absent while a form library loads its values. */
  value?: Variant | null | undefined;
  defaultValue?: Variant | null | undefined;
}

type ErasedProps = ValueProps &
  Pick<EditorProps, 'by' | 'defaults'> &
  FieldProps &
  Pick<VariantFieldProps<object, never>, 'control'> & { cases: object };

/**
 * A form field for a tagged union. One control picks the variant, and its case renders that
 * variant's fields. The value is always one whole variant, and switching back restores what was
 * entered, until the form is reset or the parent sets a variant of its own.
 *
 * @example
 * type Payment = { kind: 'card'; number: string } | { kind: 'cash' };
 * const [payment, setPayment] = useState<Payment>({ kind: 'cash' });
 * <VariantField
 *   label="Payment"
 *   by="kind"
 *   value={payment}
 *   onChange={setPayment}
 *   defaults={{ card: { number: '' }, cash: {} }}
 *   cases={{
 *     card: ({ number }, update) => (
 *       <input aria-label="Number" value={number} onChange={(e) => update({ number: e.target.value })} />
 *     ),
 *     cash: null,
 *   }}
 * />;
 */
export const VariantField = forwardRef(function VariantField(
  props: ErasedProps,
  ref: ForwardedRef<HTMLElement>,
): ReactElement {
  const { value: given, defaultValue, onChange, changeAction, ...rest } = props;
  const controlled = given !== undefined || ('value' in props && defaultValue === undefined);
  const { value, pending, change, reset } = useValue(props, controlled, holdsSame);
  const { by, defaults, cases, control, className, style, ...shared } = rest;
  // Each control has its own kind of element for `ref`.
  const Control = (control ?? SegmentedControl) as ElementType;
  const tag = value?.[by] as EnumMember | null | undefined;
  const found = tag == null ? null : findCase(tag, cases);
  // Only a value tells of what type the tags are, so that is kept while there is none.
  const [tagType, setTagType] = useState(typeof tag);
  if (tag != null && typeof tag !== tagType) setTagType(typeof tag);
  const { choose, update, forget } = useVariantEditor({
    by,
    value,
    change: (next, picked) => change(next, picked ? { onChange, changeAction } : { onChange }),
    pending,
    defaults,
    readOnly: shared.readOnly,
  });

  const root = useRef<HTMLFieldSetElement>(null);
  useCommitEffect(() =>
    onFormReset(root.current!, () => {
      forget();
      reset();
    }),
  );

  return (
    // A <fieldset>, so that `disabled` reaches the variant's fields and `form` brings its resets.
    <fieldset
      ref={root}
      role="none"
      form={shared.form}
      disabled={shared.disabled}
      className={className ? `union-variant ${className}` : 'union-variant'}
      style={style}
      data-pending={pending || undefined}
    >
      <Control
        {...shared}
        ref={ref}
        options={tagsOf(defaults, tagType)}
        value={tag ?? null}
        onChange={choose}
      />
      <Fragment key={String(tag)}>
        {typeof found === 'function' ? found(value, (patch: object) => update(tag, patch)) : found}
      </Fragment>
    </fieldset>
  );
  // `forwardRef`, which React 18 needs, cannot keep a type parameter.
}) as unknown as <U extends object, By extends keyof U>(
  props: AcceptedProps<U, By>,
) => ReactElement;

/** The tags as an enum. Keys are always text, so `type` says what they stand for. */
function tagsOf(defaults: object, type: string): EnumSource {
  const toTag = (key: string): EnumMember => {
    if (type === 'number') return Number(key);
    return type === 'boolean' ? key === 'true' : key;
  };
  return Object.fromEntries(Object.keys(defaults).map((key) => [key, toTag(key)]));
}

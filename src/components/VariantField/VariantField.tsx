'use client';

import { forwardRef, useMemo, useRef } from 'react';
import type { ElementType, ForwardedRef, ReactElement, ReactNode } from 'react';
import { onFormReset } from '../../dom/formReset.js';
import { useCommitEffect } from '../../dom/useCommitEffect.js';
import { hasCase, tagText } from '../../union/findCase.js';
import type { FieldProps } from '../../field/controlProps.js';
import { useValue } from '../../field/useValue.js';
import type { Handlers } from '../../field/viewProps.js';
import { SegmentedControl } from '../SegmentedControl.js';
import type { Variant } from './drafts.js';
import { holdsSame } from './holdsSame.js';
import { OuterVariantContext, useDrafts } from './useDrafts.js';
import { useTags } from './useTags.js';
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
  Pick<VariantFieldProps<object, never>, 'control' | 'unknown'> & {
    cases: Record<PropertyKey, unknown>;
  };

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
  const { by, defaults, cases, unknown, control, className, style, ...shared } = rest;
  // Each control has its own kind of element for `ref`.
  const Control = (control ?? SegmentedControl) as ElementType;
  const tag = value?.[by];
  const isKnown = tag != null && hasCase(tag, cases);
  const tags = useTags(defaults, tag, isKnown);
  const getDrafts = useDrafts({ name: shared.name, value });
  const outerVariant = useMemo(() => ({ tag, getDrafts }), [tag, getDrafts]);
  const { choose, update } = useVariantEditor(
    {
      by,
      value,
      change: (next, picked) => change(next, picked ? { onChange, changeAction } : { onChange }),
      pending,
      defaults,
      readOnly: shared.readOnly,
    },
    getDrafts,
  );

  function renderFields(): ReactNode {
    if (tag == null) return null;
    if (!isKnown) return typeof unknown === 'function' ? unknown(value) : unknown;
    const found = cases[tag];
    return typeof found === 'function'
      ? found(value, (patch: object) => update(tag, patch))
      : (found as ReactNode);
  }

  const root = useRef<HTMLFieldSetElement>(null);
  useCommitEffect(() =>
    onFormReset(root.current!, () => {
      getDrafts().clear();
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
        options={tags}
        value={isKnown ? tag : null}
        onChange={choose}
      />
      <OuterVariantContext.Provider key={tagText(tag)} value={outerVariant}>
        {renderFields()}
      </OuterVariantContext.Provider>
    </fieldset>
  );
  // `forwardRef`, which React 18 needs, cannot keep a type parameter.
}) as unknown as <U extends object, By extends keyof U>(
  props: AcceptedProps<U, By>,
) => ReactElement;

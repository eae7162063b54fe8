import { useInsertionEffect, useReducer, useRef } from 'react';
import { makeVariant } from '../../union/variants.js';
import type { Variant } from './drafts.js';
import type { GetDrafts } from './useDrafts.js';

export interface EditorProps {
  by: PropertyKey;
  value: Variant | null | undefined;
  change: (value: Variant, picked: boolean) => void;
  /** Whether a `changeAction` has yet to end. */
  pending: boolean;
  defaults: Record<string, object>;
  readOnly?: boolean | undefined;
}

export interface VariantEditor {
  /** Moves to another variant: as it was left, else with its defaults. */
  choose: (tag: unknown) => void;
  /** Changes some fields of the variant with this tag. */
  update: (tag: unknown, patch: object) => void;
}

/** Turns picks and patches into whole variants, and remembers the variants that were left. */
export function useVariantEditor(props: EditorProps, getDrafts: GetDrafts): VariantEditor {
  // The props last committed, with any value that was sent since. Unset once unmounted.
  const latest = useRef<EditorProps>(undefined);
  const [, rerender] = useReducer((renders: number) => renders + 1, 0);

  // Insertion effects run before all others, so that a field may call `update` as it mounts.
  useInsertionEffect(() => {
    latest.current = props;
    return () => (latest.current = undefined);
  });
  useInsertionEffect(() => {
    const drafts = getDrafts();
    drafts.shown(props.value?.[props.by]);
    if (props.value) drafts.byTag.set(props.value[props.by], props.value);
  }, [getDrafts, props.value, props.by]);

  function variantFor(tag: unknown, { by, value, defaults }: EditorProps): Variant {
    if (value && tag === value[by]) return value;
    return getDrafts().byTag.get(tag) ?? makeVariant(by, tag, defaults[String(tag)]);
  }

  // Later calls in this event build on `value`. The render that follows puts the parent's value
  // back, so that a change which the parent refused does not ride along with the next one.
  function send(value: Variant, current: EditorProps, picked: boolean): void {
    latest.current = { ...current, value };
    rerender();
    current.change(value, picked);
  }

  return {
    choose(tag) {
      const current = latest.current;
      if (!current) return;
      const { value, by } = current;
      const drafts = getDrafts();
      if (value) drafts.byTag.set(value[by], value);
      drafts.picked(value?.[by], tag);
      send(variantFor(tag, current), current, true);
    },
    update(tag, patch) {
      const current = latest.current;
      if (!current || current.readOnly) return;
      const next = makeVariant(current.by, tag, { ...variantFor(tag, current), ...patch });
      // An upload, say, can end after the user has moved to another variant.
      if (tag === current.value?.[current.by]) {
        // A pick that is pending may still be rolled back.
        if (!current.pending) getDrafts().edited();
        send(next, current, false);
      } else {
        getDrafts().byTag.set(tag, next);
      }
    },
  };
}

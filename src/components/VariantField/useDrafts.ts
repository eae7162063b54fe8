import { createContext, useContext, useInsertionEffect, useState } from 'react';
import { createDrafts, type Drafts, type FieldIdentity } from './drafts.js';

/** Gives a field's drafts. Not for use while rendering. */
export type GetDrafts = () => Drafts;

/** The variant whose fields are being rendered. */
export interface OuterVariant {
  tag: unknown;
  getDrafts: GetDrafts;
}

export const OuterVariantContext = /* @__PURE__ */ createContext<OuterVariant | null>(null);

/**
 * A field's drafts. A nested field unmounts when the outer one switches, so the outer one keeps its
 * drafts meanwhile. They are taken back at their first use: a render may be repeated or dropped, and
 * the effects of the innermost field run first.
 */
export function useDrafts({ name, value }: FieldIdentity): GetDrafts {
  const outer = useContext(OuterVariantContext);
  const [getDrafts] = useState(() => {
    let drafts: Drafts | undefined;
    return () =>
      (drafts ??= outer?.getDrafts().takeNested(outer.tag, { name, value }) ?? createDrafts());
  });

  useInsertionEffect(() => {
    const drafts = getDrafts();
    outer?.getDrafts().nested.set(drafts, { name, value, drafts });
  });
  const getOuterDrafts = outer?.getDrafts;
  useInsertionEffect(
    () => () => void getOuterDrafts?.().nested.delete(getDrafts()),
    [getOuterDrafts, getDrafts],
  );
  return getDrafts;
}

import { oncePer } from './once.js';
import { describeAll, relabel } from './options.js';
import { findMember, wireOf } from './readEnum.js';
import { showValue } from './showValue.js';
import type { Source } from './types.js';

/** How one value is shown. Of one that is no member there is only its wire form, as the label. */
export function describeValue(
  source: Source,
  value: unknown,
  labels: object | undefined,
): { label: string; icon?: unknown; tone?: unknown } {
  const option = findMember(byWire(source), value);
  if (option) return relabel(option, labels);
  return { label: value && typeof value === 'object' ? showValue(value) : wireOf(value ?? '') };
}

// A table describes a value for each of its rows.
const byWire = /* @__PURE__ */ oncePer(
  (source: Source) => new Map(describeAll(source).map((option) => [option.wire, option])),
);

import { wireOf } from '../enum/readEnum.js';
import type { EnumMember } from '../enum/types.js';
import type { Option } from './readOptions.js';

const standIns = /* @__PURE__ */ new WeakSet<Option>();

/** An option for a value that nothing describes. Without a `label` it shows its wire form. */
export function standInFor(value: EnumMember, disabled: boolean, label?: string): Option {
  const wire = wireOf(value);
  const option = { value, wire, label: label ?? wire, disabled };
  standIns.add(option);
  return option;
}

/** Such an option lacks an item's own fields, so the app's render functions must not get it. */
export function isStandIn(option: Option): boolean {
  return standIns.has(option);
}

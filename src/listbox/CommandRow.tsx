import type { ReactElement } from 'react';
import { renderIcon } from '../options/renderIcon.js';
import type { Command } from './commands.js';
import type { List } from './list.js';
import { isSelected } from './listContext.js';
import { rowAttributes } from './rowAttributes.js';
import { canAdd } from './selections.js';

/** A command, which is an `option` since a listbox may hold nothing else. */
export function CommandRow({ list, command }: { list: List; command: Command }): ReactElement {
  const { results, context } = list;
  const { kind, label, icon, failure, busy } = command;
  const hasAll =
    kind === 'selectAll' &&
    !results.some((option) => canAdd(option, context)) &&
    results.some((option) => isSelected(option, context));
  return (
    <div
      {...rowAttributes(list, command)}
      data-command={kind}
      aria-selected={hasAll}
      aria-busy={busy}
    >
      {renderIcon(icon)}
      {failure && <div className="union-error">{failure}</div>}
      <span>{label}</span>
    </div>
  );
}

import type { ComponentProps, MouseEvent } from 'react';
import { joinWords } from '../dom/joinWords.js';
import type { Row } from './commands.js';
import { choose, rowId } from './list.js';
import type { List } from './list.js';
import { canReach, isDisabled } from './listContext.js';

/** What an option's element and a command's have in common. */
export function rowAttributes(list: List, row: Row): ComponentProps<'div'> {
  const { id, context, dispatch, classNames } = list;
  const active = row === list.active;
  const disabled = isDisabled(row, context);
  const canPoint = !active && canReach(row, context);
  return {
    id: rowId(id, row),
    role: 'option',
    className: joinWords('union-option', classNames?.option),
    style: active ? { outline: 'var(--_active, 1px solid)' } : undefined,
    ...(active && { 'data-active': true }),
    'aria-disabled': disabled || undefined,
    onClick: disabled ? undefined : () => dispatch(choose(row, 'pointer')),
    onMouseMove(event) {
      if (canPoint && hasMoved(event)) dispatch({ type: 'point', option: row });
    },
  };
}

// WebKit also sends a move when rows come under a pointer at rest, which would undo a key's step.
function hasMoved({ nativeEvent }: MouseEvent): boolean {
  return !nativeEvent.isTrusted || nativeEvent.movementX !== 0 || nativeEvent.movementY !== 0;
}

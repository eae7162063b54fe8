import type { ReactElement } from 'react';
import { joinWords } from '../dom/joinWords.js';
import { renderIcon } from '../options/renderIcon.js';
import { isStandIn } from '../options/standIn.js';
import { forApp } from '../options/readOptions.js';
import { holdsAppContent } from '../popup/isolateGestures.js';
import type { List } from './list.js';
import { isDisabled, isSelected } from './listContext.js';
import { rowAttributes } from './rowAttributes.js';

interface OptionRowProps {
  list: List;
  /** Its index among the results. */
  index: number;
  /** Whether it names its own group, as it must in a window, which cannot nest rows in groups. */
  windowed: boolean;
}

/** One option of an open list. */
export function OptionRow({ list, index, windowed }: OptionRowProps): ReactElement {
  const { results, context } = list;
  const option = results[index]!;
  const { label, description, icon, group } = option;
  const attributes = rowAttributes(list, option);
  const selected = isSelected(option, context);
  const renderOption = isStandIn(option) ? undefined : list.renderOption;
  const count = list.countOf?.(option.value);
  const hintId = description ? `${attributes.id}.hint` : undefined;
  const groupId = windowed && group ? `${attributes.id}.group` : undefined;
  return (
    <div
      {...attributes}
      aria-label={count ? `${label} ${count}` : renderOption && label}
      aria-selected={selected}
      aria-posinset={index + 1}
      aria-setsize={context.hasMore ? -1 : results.length}
      aria-describedby={joinWords(hintId, groupId)}
    >
      {!renderOption && renderIcon(icon)}
      <span ref={renderOption && holdsAppContent} className={renderOption && 'union-content'}>
        {renderOption
          ? renderOption(forApp(option), { selected, disabled: isDisabled(option, context) })
          : label}
      </span>
      {count && <span className="union-count">{` ${count}`}</span>}
      {hintId && (
        <div id={hintId} className="union-hint" aria-hidden hidden={!!renderOption}>
          {description}
        </div>
      )}
      {groupId && (
        <span id={groupId} hidden>
          {group}
        </span>
      )}
    </div>
  );
}

/** The name of a group, over its options. */
export function HeadingRow({ group }: { group: string }): ReactElement {
  return (
    <div className="union-heading" aria-hidden>
      {group}
    </div>
  );
}

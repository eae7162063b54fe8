import type { ReactNode } from 'react';
import type { Option } from '../options/readOptions.js';

/** A row that does something, and is never a value. */
export interface Command {
  /** `selectAll` comes before the options, and the others after them. */
  kind: 'selectAll' | 'more' | 'create' | 'clear' | 'action';
  /** Tells apart those of one kind. */
  index?: number;
  label: string;
  icon?: ReactNode;
  /** What went wrong, where the row is a retry. */
  failure?: string | undefined;
  busy?: boolean | undefined;
  /** What it does beyond the list and its selection. */
  run?: (() => void) | undefined;
}

export type Row = Option | Command;

export function isOption(row: Row): row is Option {
  return 'wire' in row;
}

export function nameOf({ kind, index = 0 }: Command): string {
  return kind + index;
}

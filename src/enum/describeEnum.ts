import { readEnum, wireOf, type Member } from './readEnum.js';
import type { Flat, KeysOfAny, Mistake } from './shapes.js';
import { showValue, showValues } from './showValue.js';
import { TONES, isTone, type Tone } from './tone.js';
import type { Details, EnumSource, MemberKey, TextOf, ValueOf } from './types.js';

/**
 * An enum with all that there is to say of each member, as a frozen option list in the enum's
 * order. Every control takes it as `options`, and so do `Badge` and `Tabs`. The table must cover
 * exactly the members, and an entry may have fields of its own.
 *
 * @example
 * const JobStatus = { Queued: 'queued', Failed: 'failed' } as const;
 * const Status = describeEnum(JobStatus, {
 *   queued: 'Queued',
 *   failed: { label: 'Failed', tone: 'danger', canRetry: true },
 * });
 * const retriable = Status.filter(({ canRetry }) => canRetry);
 */
export function describeEnum<const E extends EnumSource, const Table extends Descriptions>(
  source: E,
  table: Table & NoInfer<EveryMember<MemberKey<ValueOf<E>>> & OnlyMembers<Table, ValueOf<E>>>,
): readonly DescribedItem<ValueOf<E>, AsObject<Table[keyof Table]>>[];
export function describeEnum(source: EnumSource, table: object): readonly object[] {
  const members = [...readEnum(source).values()];
  if (typeof table !== 'object' || !table) {
    refuse(`received ${showValue(table)} as its table. Pass an object that is keyed by value`);
  }
  const keys = new Set(members.map(keyOf));
  const stray = Reflect.ownKeys(table).find((key) => !keys.has(key));
  if (stray !== undefined) {
    const values = showValues(members.map(({ value }) => value));
    refuse(`has an entry for ${showValue(stray)}, which is no member. Use the values ${values}`);
  }
  return Object.freeze(members.map((member) => Object.freeze(toItem(member, table))));
}

function keyOf({ value }: Member): string | symbol {
  return typeof value === 'symbol' ? value : wireOf(value);
}

function toItem(member: Member, table: object): object {
  const name = showValue(member.value);
  if (!Object.hasOwn(table, keyOf(member))) refuse(`has no entry for ${name}. Add one`);
  const entry: unknown = Reflect.get(table, keyOf(member));
  const fields: Record<string, unknown> =
    typeof entry === 'string' ? { label: entry } : Object(entry);
  if (typeof fields.label !== 'string') {
    refuse(`has no label for ${name}. Give it a string, or an object with a label`);
  }
  if (fields.tone != null && !isTone(fields.tone)) {
    refuse(`has the tone ${showValue(fields.tone)} for ${name}. Use one of ${showValues(TONES)}`);
  }
  if ('value' in fields)
    refuse(`has a field "value" for ${name}, where the member goes. Rename it`);
  return { value: member.value, ...fields };
}

function refuse(problem: string): never {
  throw new TypeError(`union-kit: describeEnum ${problem}.`);
}

/** The fields of an entry that the kit reads. */
interface Description extends Details {
  /** The colour of the member's `Badge`. */
  tone?: Tone | undefined;
  /** Keeps the user from picking it. */
  disabled?: boolean | undefined;
  value?: Mistake<'this is where the member goes, so give your field another name'>;
}

type Entry = string | Description | (Description & Record<string, unknown>);

// Which members there must be is checked apart. Were it part of this constraint, a missing one would
// cost the result its own fields, and each use of them would be a further error.
type Descriptions = { readonly [key: PropertyKey]: Entry };

type EveryMember<Keys extends PropertyKey> = { readonly [K in Keys]: Entry };

type OnlyMembers<Table, V> = string extends keyof Table
  ? unknown
  : [TextOf<keyof Table>] extends [TextOf<V>]
    ? unknown
    : {
        [K in keyof Table as TextOf<K> extends TextOf<V> ? never : K]: Mistake<
          'this entry is for no member, so remove it',
          K
        >;
      };

type AsObject<Given> = Given extends string ? { label: string } : Given;

type FieldOf<Given, K> = Given extends unknown
  ? K extends keyof Given
    ? Given[K]
    : undefined
  : never;

// An app may export the list, so its type uses no name that the kit keeps to itself.
type DescribedItem<V, Given> = Flat<
  Readonly<
    {
      value: V;
      label: string;
      description?: string | undefined;
      icon?: FieldOf<Given, 'icon'>;
      group?: string | undefined;
      tone?: Tone | undefined;
      disabled?: boolean | undefined;
    } & { [K in Exclude<keyof Given, keyof Description>]: FieldOf<Given, K> } & {
      [K in Exclude<KeysOfAny<Given>, keyof Given | keyof Description>]?: FieldOf<Given, K>;
    }
  >
>;

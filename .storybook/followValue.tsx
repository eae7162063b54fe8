import type { Decorator } from '@storybook/react-vite';
import { useArgs } from 'storybook/preview-api';

/** Plays the parent of a control whose `value` or `defaultValue` the reader sets in a props table. */
export const followValue: Decorator = function FollowValue(Story) {
  const [args, updateArgs] = useArgs();
  const isControlled = args.value !== undefined;
  function onChange(value: unknown): void {
    args.onChange(value);
    updateArgs({ value });
  }
  return (
    <Story
      // A control reads its default only as it mounts.
      key={JSON.stringify([isControlled, args.defaultValue])}
      args={isControlled && args.onChange ? { ...args, onChange } : args}
    />
  );
};

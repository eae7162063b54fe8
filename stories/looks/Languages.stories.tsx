import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { MessagesProvider } from 'union-kit';
import { inStack } from '../decorators';
import { showSource } from '../source';
import { BuiltInText } from './BuiltInText';
import source from './BuiltInText?raw';

/** The globe in the toolbar gives every story a `MessagesProvider` with that locale. */
const meta = {
  title: 'Looks/Languages',
  render: () => <BuiltInText />,
  decorators: [inStack],
  parameters: { controls: { disable: true }, ...showSource(source) },
} satisfies Meta;
export default meta;

/** Choose a language in the toolbar. */
export const AllTheText: StoryObj = { name: 'The built-in text' };

export const Arabic: StoryObj = {
  globals: { language: 'ar' },
  play: ({ canvas }) => expect(canvas.getByRole('button', { name: 'إزالة Lima' })).toBeVisible(),
};

/** A provider inside the German one changes two texts. */
export const OwnWords: StoryObj = {
  globals: { language: 'de' },
  render: () => (
    <MessagesProvider messages={{ retry: 'Nochmal', unknownError: 'Das hat nicht geklappt.' }}>
      <BuiltInText />
    </MessagesProvider>
  ),
  async play({ canvas }) {
    await expect(canvas.getByRole('button', { name: 'Nochmal' })).toBeVisible();
    await expect(canvas.getByRole('button', { name: 'Leeren' })).toBeVisible();
  },
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn } from 'storybook/test';
import { Tabs } from 'union-kit';
import { controlArgTypes, markupArgTypes } from '../controls/panel';
import { inStack } from '../decorators';
import { statusFiles } from '../jobs/statusFiles';
import { showFiles, showSource } from '../source';
import { Section, Settings } from './Settings';
import settingsSource from './Settings?raw';
import { StatusLinks } from './StatusLinks';
import statusLinksSource from './StatusLinks?raw';

const typed = (summary: string) => ({ control: false, table: { type: { summary } } }) as const;
const { description, error, ...sharedArgTypes } = controlArgTypes(Section);

const meta = {
  title: 'Unions/Tabs',
  component: Tabs<typeof Section>,
  tags: ['autodocs'],
  args: { label: 'Settings', options: Section, onChange: fn() },
  argTypes: {
    ...sharedArgTypes,
    ...markupArgTypes,
    panels: typed('Record<V, ReactNode | (tab) => ReactNode>'),
    children: typed('ReactNode | (tab: V) => ReactNode'),
    renderLink: typed('(tab: V, props) => ReactNode'),
    counts: typed('{ [value]: number } | (value: V) => number'),
    classNames: typed('{ list?, tab?, panel? }'),
  },
  parameters: showSource(settingsSource),
  decorators: [inStack],
  render: (args) => <Settings {...args} />,
} satisfies Meta<typeof Tabs<typeof Section>>;
export default meta;

type Story = StoryObj<typeof meta>;

/** Every member needs a panel, and only the shown one is mounted. */
export const Basic: Story = {};

/** With `keepMounted`, a panel that has been shown keeps what was typed in it. */
export const KeepMounted: Story = {
  args: { keepMounted: true },
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'Name' }), 'Ada');
    await userEvent.click(canvas.getByRole('tab', { name: 'Billing' }));
    await userEvent.click(canvas.getByRole('tab', { name: 'Profile' }));
    await expect(canvas.getByRole('textbox', { name: 'Name' })).toHaveValue('Ada');
  },
};

/** With `activation="manual"`, the arrow keys only move focus, and Enter or Space chooses. */
export const Vertical: Story = {
  args: { orientation: 'vertical', activation: 'manual', counts: { team: 0 } },
};

/** With `renderLink`, the tabs are links in a `<nav>`. Too many scroll, with the chosen one in view. */
export const Links: Story = {
  parameters: showFiles({ 'StatusLinks.tsx': statusLinksSource, ...statusFiles }),
  render: () => <StatusLinks />,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('link', { name: 'Done' }));
    await expect(canvas.getByRole('link', { current: 'page' })).toHaveTextContent('Done');
  },
};

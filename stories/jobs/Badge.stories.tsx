import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { Badge, enumValues } from 'union-kit';
import { pasteable } from '../pasteable';
import { showFiles } from '../source';
import { EveryBadge } from './EveryBadge';
import everyBadgeSource from './EveryBadge?raw';
import { JobBoard } from './JobBoard';
import jobBoardSource from './JobBoard?raw';
import { Status, type JobStatus } from './status';
import { statusFiles } from './statusFiles';

const typed = (summary: string) => ({ control: false, table: { type: { summary } } }) as const;

const meta = {
  title: 'Unions/Badge',
  component: Badge<typeof Status>,
  tags: ['autodocs'],
  args: { options: Status, value: 'failed' },
  argTypes: {
    options: typed('Record<string, V> | V[] | OptionItem<V>[]'),
    value: { ...typed('V | null'), control: 'select', options: enumValues(Status) },
    labels: typed('Record<V, Label> | (value: V) => Label'),
    ref: { control: false },
  },
  parameters: pasteable,
} satisfies Meta<typeof Badge<typeof Status>>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Basic: Story = {};

export const TonesAndVariants: Story = {
  parameters: showFiles({ 'EveryBadge.tsx': everyBadgeSource, ...statusFiles }),
  render: ({ size }) => <EveryBadge size={size} />,
};

/** A status that the page was built without shows as it came, in neutral. */
export const UnknownMember: Story = {
  args: { value: 'archived' as JobStatus },
};

/** One `describeEnum` feeds the tabs, the badges, the pickers and the retry buttons. */
export const OneTableForEverything: Story = {
  parameters: showFiles({ 'JobBoard.tsx': jobBoardSource, ...statusFiles }),
  render: () => (
    <div style={{ maxWidth: '56rem' }}>
      <JobBoard />
    </div>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('tab', { name: /^Failed/ }));
    await userEvent.click(canvas.getByRole('button', { name: 'Retry' }));
    await expect(canvas.getByRole('tabpanel')).toHaveTextContent('No job is in “Failed”.');
    await userEvent.click(canvas.getByRole('tab', { name: /^All/ }));
  },
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { AsyncView, ErrorNotice, LoadingIndicator } from 'union-kit';
import type { ApiState, AsyncViewProps } from 'union-kit';
import { Crew } from './Crew';
import crewSource from './Crew?raw';
import { crewApi, patiently } from './servers';
import { inStack, withOwnClient } from '../decorators';

const states = {
  idle: { status: 'idle' },
  loading: { status: 'loading' },
  success: { status: 'success', data: ['Ada', 'Grace', 'Edsger'] },
  error: { status: 'error', message: 'The crew list is not available.' },
} satisfies Record<string, ApiState<string[]>>;

/** The panel holds the name of a state. */
type Args = Omit<AsyncViewProps<ApiState<string[]>>, 'state'> & { state: keyof typeof states };

const branch = (state: string) => ({
  table: { type: { summary: `ReactNode | (state: ${state}) => ReactNode` } },
});

const byHand = (state: ApiState<string[]>, idle: unknown) => `\
import { AsyncView, ErrorNotice, LoadingIndicator } from 'union-kit';
import type { ApiState } from 'union-kit';

export function Names({ state }: { state: ApiState<string[]> }) {
  return (
    <AsyncView
      state={state}
      idle={${JSON.stringify(idle)}}
      loading={<LoadingIndicator />}
      error={({ message }) => <ErrorNotice message={message} />}
      success={({ data }) => <p>{data.join(', ')}</p>}
    />
  );
}

export const example = <Names state={${JSON.stringify(state)}} />;`;

const meta: Meta<Args> = {
  title: 'Async/AsyncView',
  component: AsyncView as never,
  render: (args) => <AsyncView<ApiState<string[]>> {...args} state={states[args.state]} />,
  tags: ['autodocs'],
  args: {
    state: 'success',
    idle: 'Nothing has been asked for yet.',
    loading: <LoadingIndicator />,
    error: ({ message }) => <ErrorNotice message={message} />,
    success: ({ data }) => <p>{data.join(', ')}</p>,
  },
  argTypes: {
    state: {
      control: 'inline-radio',
      options: Object.keys(states),
      table: { type: { summary: 'ApiState<T> | ApiResult<T>' } },
    },
    idle: { control: 'text', ...branch('Idle') },
    loading: { control: false, ...branch('Loading') },
    success: { control: false, ...branch('Success') },
    error: { control: false, ...branch('Error') },
  },
  parameters: {
    docs: {
      source: {
        language: 'tsx',
        transform: (_: string, { args }: { args: Args }) => byHand(states[args.state], args.idle),
      },
    },
  },
  decorators: [inStack],
};
export default meta;

type Story = StoryObj<Args>;

const showing = (name: keyof typeof states, text: string): Story => ({
  args: { state: name },
  play: ({ canvas }) => expect(canvas.getByText(text)).toBeInTheDocument(),
});

/** A state is plain data, so a story or a test can write one by hand. */
export const Success: Story = { ...showing('success', 'Ada, Grace, Edsger') };
export const Idle: Story = { ...showing('idle', 'Nothing has been asked for yet.') };
export const Loading: Story = { ...showing('loading', 'Loading…') };
export const Failure: Story = { ...showing('error', 'The crew list is not available.') };

/** With `useApi` and a real request. This server refuses every other one. */
export const WithUseApi: Story = {
  name: 'With useApi',
  render: () => <Crew />,
  decorators: [withOwnClient],
  beforeEach: crewApi.reset,
  parameters: {
    api: crewApi.handlers,
    controls: { disable: true },
    docs: { source: { transform: () => crewSource } },
  },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Try again' }, patiently));
    await expect(await canvas.findByText('Ada, Grace, Edsger', {}, patiently)).toBeVisible();
  },
};

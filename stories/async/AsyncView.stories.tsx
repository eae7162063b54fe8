import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { AsyncView, ErrorNotice, LoadingIndicator } from 'union-kit';
import type { ApiError, ApiResult, AsyncViewProps } from 'union-kit';
import { Crew } from './Crew';
import crewSource from './Crew?raw';
import { crewApi, patiently } from './servers';
import { inEnglish, inStack, withOwnClient } from '../decorators';

const refetch = async () => {};
const refusal = (status: number): ApiError =>
  Object.assign(new Error(`Status ${status}`), { kind: 'http' as const, status, body: undefined });
const failed = (error: ApiError) => ({
  status: 'error' as const,
  message: error.message,
  error,
  refetch,
});
const loaded = (data: string[]) => ({
  status: 'success' as const,
  data,
  refreshing: false,
  refetch,
});
const crew = ['Ada', 'Grace', 'Edsger'];

const states = {
  idle: { status: 'idle', refetch },
  loading: { status: 'loading', refetch },
  success: loaded(crew),
  empty: loaded([]),
  error: failed(refusal(500)),
  'error 404': failed(refusal(404)),
  'network error': failed(
    Object.assign(new Error('No reply'), { kind: 'network' as const, cause: null }),
  ),
  'failed refresh': { ...loaded(crew), refreshError: refusal(504) },
  'refresh with 404': { ...loaded(crew), refreshError: refusal(404) },
} satisfies Record<string, ApiResult<string[]>>;

/** The panel holds the name of a state. */
type Args = Omit<AsyncViewProps<ApiResult<string[]>>, 'state'> & { state: keyof typeof states };

const branch = (state: string) => ({
  table: { type: { summary: `ReactNode | (state: ${state}) => ReactNode` } },
});

const sourceWith = (idle: unknown) => `\
import { AsyncView, ErrorNotice, LoadingIndicator } from 'union-kit';
import type { ApiResult } from 'union-kit';

export function Names({ state }: { state: ApiResult<string[]> }) {
  return (
    <AsyncView
      state={state}
      idle={${JSON.stringify(idle)}}
      loading={<LoadingIndicator />}
      error={({ error, refetch }) => <ErrorNotice error={error} onRetry={refetch} />}
      errors={{
        404: <p>This crew has been disbanded.</p>,
        network: <p>The crew shows when you are back online.</p>,
      }}
      refreshError={({ refreshError }) => <ErrorNotice error={refreshError} />}
      empty={<p>Nobody has joined yet.</p>}
      success={({ data }) => <p>{data.join(', ')}</p>}
    />
  );
}`;

const meta: Meta<Args> = {
  title: 'Async/AsyncView',
  component: AsyncView as never,
  render: (args) => <AsyncView<ApiResult<string[]>> {...args} state={states[args.state]} />,
  tags: ['autodocs'],
  args: {
    state: 'success',
    idle: 'Nothing has been asked for yet.',
    loading: <LoadingIndicator />,
    error: ({ error, refetch }) => <ErrorNotice error={error} onRetry={refetch} />,
    errors: {
      404: <p>This crew has been disbanded.</p>,
      network: <p>The crew shows when you are back online.</p>,
    },
    refreshError: ({ refreshError }) => <ErrorNotice error={refreshError} />,
    empty: <p>Nobody has joined yet.</p>,
    success: ({ data }) => <p>{data.join(', ')}</p>,
  },
  argTypes: {
    state: {
      control: 'select',
      options: Object.keys(states),
      table: { type: { summary: 'ApiState<T> | ApiResult<T>' } },
    },
    idle: { control: 'text', ...branch('Idle') },
    loading: { control: false, ...branch('Loading') },
    success: { control: false, ...branch('Success') },
    error: { control: false, ...branch('Error') },
    empty: { control: false, ...branch('Success') },
    isEmpty: { control: false, table: { type: { summary: '(data: T) => boolean' } } },
    errors: { control: false, table: { type: { summary: '{ [status or kind]: branch }' } } },
    refreshError: { control: false, ...branch('Success') },
  },
  parameters: {
    docs: {
      source: {
        language: 'tsx',
        transform: (_: string, { args }: { args: Args }) => sourceWith(args.idle),
      },
    },
  },
  decorators: [inStack],
};
export default meta;

type Story = StoryObj<Args>;

const showing = (name: keyof typeof states, text: string): Story => ({
  args: { state: name },
  play: inEnglish(({ canvasElement }) => expect(canvasElement.textContent).toBe(text)),
});

/** A state is plain data, so a story or a test can write one by hand. */
export const Success: Story = { ...showing('success', 'Ada, Grace, Edsger') };
export const Idle: Story = { ...showing('idle', 'Nothing has been asked for yet.') };
export const Loading: Story = { ...showing('loading', 'Loading…') };
export const Empty: Story = { ...showing('empty', 'Nobody has joined yet.') };
export const Failure: Story = { ...showing('error', 'Something went wrong.Try again') };

/** `errors` has a branch for 404, so `error` does not get this one. */
export const ErrorByStatus: Story = { ...showing('error 404', 'This crew has been disbanded.') };
export const ErrorByKind: Story = {
  ...showing('network error', 'The crew shows when you are back online.'),
};

/** The data stays, and `refreshError` shows before it. */
export const FailedRefresh: Story = {
  ...showing('failed refresh', 'The server took too long.Ada, Grace, Edsger'),
};

/** A refresh has found that the data is gone, so the branch for 404 takes its place. */
export const GoneOnRefresh: Story = {
  ...showing('refresh with 404', 'This crew has been disbanded.'),
};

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
  play: inEnglish(async ({ canvas, userEvent }) => {
    await userEvent.click(await canvas.findByRole('button', { name: 'Try again' }, patiently));
    await expect(await canvas.findByText('Ada, Grace, Edsger', {}, patiently)).toBeVisible();
  }),
};

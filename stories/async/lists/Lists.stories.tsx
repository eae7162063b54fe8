import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { inStack, withOwnClient } from '../../decorators';
import { showSource } from '../../source';
import { feedApi, logApi, patiently, tripApi } from '../servers';
import { CityFeed } from './CityFeed';
import cityFeedSource from './CityFeed?raw';
import { ParcelLog } from './ParcelLog';
import parcelLogSource from './ParcelLog?raw';
import { QueryFeed } from './QueryFeed';
import queryFeedSource from './QueryFeed?raw';
import { Trips } from './Trips';
import tripsSource from './Trips?raw';

/** `useApiPages` reads a list page by page. Each story makes real requests, which MSW answers. */
const meta = {
  title: 'Async/Lists',
  tags: ['autodocs'],
  decorators: [inStack, withOwnClient],
  parameters: { controls: { disable: true } },
} satisfies Meta;
export default meta;

type Story = StoryObj<typeof meta>;

/** The third page fails once. The pages before it stay, and the button tries again. */
export const LoadMore: Story = {
  render: () => <CityFeed />,
  beforeEach: feedApi.reset,
  parameters: { api: feedApi.handlers, ...showSource(cityFeedSource) },
  async play({ canvas, userEvent }) {
    const button = await canvas.findByRole('button', { name: 'Load more' }, patiently);
    await userEvent.click(button);
    await canvas.findByText('10 of 20', {}, patiently);
    await userEvent.keyboard('{Enter}');
    await expect(await canvas.findByRole('alert', {}, patiently)).toHaveTextContent('not be read');
    await expect(canvas.getAllByRole('listitem')).toHaveLength(10);
    await userEvent.keyboard('{Enter}');
    await canvas.findByText('15 of 20', {}, patiently);
    await expect(button).toHaveFocus();
  },
};

/** The next page is asked for when the end of the list comes into view. */
export const LoadOnScroll: Story = {
  render: () => <ParcelLog />,
  parameters: { api: logApi, ...showSource(parcelLogSource) },
  async play({ canvas }) {
    const log = await canvas.findByRole('region', { name: 'Parcels' }, patiently);
    await expect(canvas.getAllByRole('listitem')).toHaveLength(20);
    log.scrollTop = log.scrollHeight;
    await waitFor(() => expect(canvas.getAllByRole('listitem')).toHaveLength(40), patiently);
  },
};

/** With `{ all: true }`, a tick shows at once in each filter and on each page that has its row. */
export const WriteToEveryView: Story = {
  render: () => <Trips />,
  beforeEach: tripApi.reset,
  parameters: { api: tripApi.handlers, ...showSource(tripsSource) },
  async play({ canvas, userEvent }) {
    await canvas.findByLabelText('Bergen', {}, patiently);
    await userEvent.click(canvas.getByRole('radio', { name: /to visit/i }));
    await canvas.findByLabelText('Bogotá', {}, patiently);
    await userEvent.click(canvas.getByLabelText('Berlin'));
    await userEvent.click(canvas.getByRole('radio', { name: 'All' }));
    await expect(canvas.getByLabelText('Berlin')).toBeChecked();
  },
};

/** `fromInfiniteQuery` gives the same fields from TanStack Query. The third page fails once. */
export const WithTanStackQuery: Story = {
  name: 'With TanStack Query',
  render: () => <QueryFeed />,
  beforeEach: feedApi.reset,
  parameters: { api: feedApi.handlers, ...showSource(queryFeedSource) },
  async play({ canvas, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Load more' }, patiently));
    await expect(await canvas.findByText(/Accra.*Lima/, {}, patiently)).toBeVisible();
  },
};

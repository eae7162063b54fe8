import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { showSource } from '../source';
import { CityPages } from './CityPages';
import cityPagesSource from './CityPages?raw';
import { CitySearch } from './CitySearch';
import citySearchSource from './CitySearch?raw';
import { inEnglish, inStack, withOwnClient } from '../decorators';
import { ExportJob } from './ExportJob';
import exportJobSource from './ExportJob?raw';
import { Forecast } from './Forecast';
import forecastSource from './Forecast?raw';
import { MyTeam } from './MyTeam';
import myTeamSource from './MyTeam?raw';
import { PackingList } from './PackingList';
import packingListSource from './PackingList?raw';
import * as servers from './servers';
import { patiently } from './servers';

/** Everyday uses of `useApi` and `useApiMutation`. Each makes real requests, which MSW answers. */
const meta = {
  title: 'Async/Recipes',
  tags: ['autodocs'],
  decorators: [inStack, withOwnClient],
  parameters: { controls: { disable: true } },
} satisfies Meta;
export default meta;

type Story = StoryObj<typeof meta>;

const textsOf = (elements: HTMLElement[]) => elements.map((element) => element.textContent);

/** This server answers short text last, and the list still matches what is typed. */
export const SearchAsYouType: Story = {
  render: () => <CitySearch />,
  parameters: { api: servers.searchApi, ...showSource(citySearchSource) },
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('City'), 'ber');
    await canvas.findByText('3 found', {}, patiently);
    await expect(textsOf(canvas.getAllByRole('listitem'))).toEqual(['Bergen', 'Berlin', 'Bern']);
  },
};

/** The second request needs the first one's data. `allStates` joins them for one `AsyncView`. */
export const DependentRequests: Story = {
  render: () => <MyTeam />,
  parameters: { api: servers.teamApi, ...showSource(myTeamSource) },
  async play({ canvas }) {
    await expect(
      await canvas.findByText('Ada is one of 6 in Engines.', {}, patiently),
    ).toBeVisible();
  },
};

/** A page stays until the next one has come, and pointing at Next fetches that early. */
export const Paging: Story = {
  render: () => <CityPages />,
  parameters: { api: servers.atlasApi, ...showSource(cityPagesSource) },
  async play({ canvas, userEvent }) {
    await canvas.findByText('Accra', {}, patiently);
    await userEvent.click(canvas.getByRole('button', { name: 'Next' }));
    await expect(canvas.getAllByRole('listitem')).toHaveLength(5);
    await canvas.findByText('Cairo', {}, patiently);
    await userEvent.click(canvas.getByRole('button', { name: 'Previous' }));
    await expect(canvas.getByText('Accra')).toBeVisible();
  },
};

/** `refetchInterval` asks again, and `refetchWhile` stops that when the job is done. */
export const Polling: Story = {
  render: () => <ExportJob />,
  beforeEach: servers.exportApi.reset,
  parameters: { api: servers.exportApi.handlers, ...showSource(exportJobSource) },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Start an export' }));
    await expect(await canvas.findByText('Ready', {}, patiently)).toBeVisible();
  },
};

/** Every other request fails. The state stays `success`, with the failure as `refreshError`. */
export const FailedRefresh: Story = {
  render: () => <Forecast />,
  beforeEach: servers.forecastApi.reset,
  parameters: { api: servers.forecastApi.handlers, ...showSource(forecastSource) },
  play: inEnglish(async ({ canvas, userEvent }) => {
    await userEvent.click(await canvas.findByRole('button', { name: 'Refresh' }, patiently));
    await expect(await canvas.findByRole('alert', {}, patiently)).toHaveTextContent(
      'took too long',
    );
    await expect(canvas.getByText('19 °C in Lisbon')).toBeVisible();
  }),
};

/** Items show at once. The server refuses one write in three, and only that item goes away. */
export const OptimisticList: Story = {
  render: () => <PackingList />,
  beforeEach: servers.packingApi.reset,
  parameters: { api: servers.packingApi.handlers, ...showSource(packingListSource) },
  async play({ canvas, userEvent }) {
    const items = () => textsOf(canvas.getAllByRole('listitem'));
    await canvas.findByText('Passport', {}, patiently);
    await userEvent.type(canvas.getByLabelText('Thing to pack'), 'Piano{Enter}');
    await expect(items()).toContain('Piano saving…');
    await userEvent.type(canvas.getByLabelText('Thing to pack'), 'Hat{Enter}');
    await waitFor(() => expect(items()).toEqual(['Passport', 'Hat']), patiently);
  },
};

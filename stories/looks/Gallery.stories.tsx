import type { Meta, StoryObj } from '@storybook/react-vite';
import { Gallery } from './Gallery';

export default { title: 'Looks/Gallery', component: Gallery } satisfies Meta<typeof Gallery>;

/** Try the scheme and direction switches in the toolbar. */
export const EveryState: StoryObj<typeof Gallery> = {};

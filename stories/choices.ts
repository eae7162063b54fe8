import type { Labels, ValueOf } from 'union-kit';
import { icons } from './icons';

export const Size = { Small: 's', Medium: 'm', Large: 'l' } as const;
export type Size = ValueOf<typeof Size>;

export const Colour = { Indigo: 'indigo', Moss: 'moss', Coral: 'coral', Sand: 'sand' } as const;
export type Colour = ValueOf<typeof Colour>;

export const Delivery = { Standard: 'standard', Express: 'express', Pickup: 'pickup' } as const;
export type Delivery = ValueOf<typeof Delivery>;

export const deliveryLabels = {
  standard: { label: 'Standard', description: '3 to 5 days, free', icon: icons.parcel },
  express: { label: 'Express', description: 'Tomorrow, €9', icon: icons.bolt },
  pickup: { label: 'Pick up', description: 'Today, from the shop', icon: icons.shop },
} satisfies Labels<Delivery>;

export const Extra = { GiftWrap: 'wrap', Monogram: 'monogram', SpareButtons: 'buttons' } as const;
export type Extra = ValueOf<typeof Extra>;

export const View = { List: 'list', Grid: 'grid', Board: 'board' } as const;
export type View = ValueOf<typeof View>;

export const viewLabels = {
  list: { label: 'List', icon: icons.list },
  grid: { label: 'Grid', icon: icons.grid },
  board: { label: 'Board', icon: icons.board },
} satisfies Labels<View>;

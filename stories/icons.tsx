import type { ReactElement } from 'react';

function icon(path: string): ReactElement {
  return (
    <svg
      viewBox="0 0 16 16"
      width="1.15em"
      height="1.15em"
      fill="none"
      stroke="currentColor"
      strokeWidth="1.4"
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d={path} />
    </svg>
  );
}

export const icons = {
  list: icon('M2 4h12M2 8h12M2 12h12'),
  grid: icon('M2.5 2.5h4v4h-4zM9.5 2.5h4v4h-4zM2.5 9.5h4v4h-4zM9.5 9.5h4v4h-4z'),
  board: icon('M2 2.5h4.5v11H2zM9.5 2.5H14v7H9.5z'),
  parcel: icon('M8 1.5l6 3v7l-6 3-6-3v-7zM2 4.5l6 3 6-3M8 7.5v7'),
  bolt: icon('M9 1.5L3 9h4.5L7 14.5 13 7H8.5z'),
  clock: icon('M8 2a6 6 0 100 12A6 6 0 008 2zM8 5v3l2 1.5'),
  tick: icon('M3 8.5l3.5 3.5L13 4.5'),
  alert: icon('M8 2.5l6.5 11h-13zM8 6.5v3M8 11.5v.01'),
  cross: icon('M4 4l8 8M12 4l-8 8'),
  shop: icon('M2 7l6-5 6 5v7H2zM6.5 14v-4h3v4'),
};

import iconsSource from '../icons?raw';
import statusSource from './status?raw';

/** The code to show beside an example that imports the jobs' statuses. */
export const statusFiles = { 'status.ts': statusSource, 'icons.tsx': iconsSource };

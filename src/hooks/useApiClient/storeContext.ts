import { createContext } from 'react';
import { defaultStore } from '../../cache/store.js';

export const StoreContext = /* @__PURE__ */ createContext(defaultStore);

'use client';

import { createContext } from 'react';
import { defaultStore } from '../api/store.js';

export const StoreContext = /* @__PURE__ */ createContext(defaultStore);

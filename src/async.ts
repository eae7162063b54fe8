export { AsyncView } from './components/AsyncView.js';
export type { AsyncViewProps } from './components/AsyncView.js';
export { ErrorNotice } from './components/ErrorNotice.js';
export type { ErrorNoticeProps } from './components/ErrorNotice.js';
export { LoadingIndicator } from './components/LoadingIndicator.js';
export type { LoadingIndicatorProps } from './components/LoadingIndicator.js';
export { useApi } from './hooks/useApi.js';

export { fromQuery, fromSwr } from './adapters.js';
export { createApiClient, defaultApiClient } from './client.js';
export type { ApiClient, ApiClientOptions, SetApiData } from './clientTypes.js';
export { allStates, mapState } from './compose.js';
export { isApiError } from './errors.js';
export type { ApiError } from './errors.js';
export type { ApiMutation } from './mutation.js';
export type {
  ApiKey,
  ApiRequestOptions,
  ApiTarget,
  UseApiLoadOptions,
  UseApiOptions,
} from './options.js';
export type { ApiResult, ApiState } from './state.js';
export type { ApiMutationOptions, ApiOutcome } from './write.js';

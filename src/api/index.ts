export { isApiError } from './errors.js';
export type { ApiError } from './errors.js';
export type {
  ApiKey,
  ApiRequestOptions,
  ApiTarget,
  UseApiLoadOptions,
  UseApiOptions,
} from './options.js';
export type { ApiResult, ApiState } from './state.js';

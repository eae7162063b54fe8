/** Statuses by the letters of their names, as HTTP has them and as the codes of tRPC and oRPC do. */
const STATUSES: Record<string, number> = {
  badrequest: 400,
  unauthorized: 401,
  unauthenticated: 401,
  paymentrequired: 402,
  forbidden: 403,
  notfound: 404,
  methodnotallowed: 405,
  methodnotsupported: 405,
  notacceptable: 406,
  timeout: 408,
  requesttimeout: 408,
  conflict: 409,
  gone: 410,
  preconditionfailed: 412,
  payloadtoolarge: 413,
  unsupportedmediatype: 415,
  unprocessablecontent: 422,
  unprocessableentity: 422,
  preconditionrequired: 428,
  toomanyrequests: 429,
  clientclosedrequest: 499,
  internalservererror: 500,
  notimplemented: 501,
  badgateway: 502,
  serviceunavailable: 503,
  gatewaytimeout: 504,
};

/** The status that a text such as "NOT_FOUND" or "404 Not Found." names, if it does no more. */
export function statusNamed(text: string): number | undefined {
  const letters = text.toLowerCase().replace(/[\s\d_.:!-]/g, '');
  return Object.hasOwn(STATUSES, letters) ? STATUSES[letters] : undefined;
}

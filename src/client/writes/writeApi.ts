import type { ApiTarget } from '../../cache/options.js';
import type { ApiRequestOptions } from '../../http/options.js';
import { isRead, methodOf } from '../../http/url.js';
import { invalidateUnder } from '../cacheMethods.js';
import { storeOf } from '../clientStore.js';
import type { ApiClient, SetOptions } from '../clientTypes.js';
import type { PendingWrite } from './pendingWrite.js';
import { countWrites, isRefusal } from '../request.js';
import { setData } from '../setData.js';

/** The client as one write is given it, and what that tells of the write. */
interface WriteApi {
  api: ApiClient;
  /** False once another's `clear()` has changed the user, whose data the write must not put back. */
  isCurrent(): boolean;
  /** Says that the write's function is about to be called. */
  start(): void;
  /** Whether it is certain that a write which failed with this error changed nothing. */
  didNothing(error: unknown): boolean;
}

export function createWriteApi(client: ApiClient, write: PendingWrite): WriteApi {
  const store = storeOf(client);
  let { entries } = store;
  const isCurrent = (): boolean => entries === store.entries;
  /** There once it has started. */
  let writesBefore: number | undefined;
  let sent = 0;
  let refused = 0;

  function request(url: string, options?: ApiRequestOptions): Promise<unknown> {
    const reply = client.request(url, options);
    if (isRead(methodOf(options ?? {}))) return reply;
    sent++;
    // A test's stand-in for `request` may give a bare value.
    const counted = Promise.resolve(reply)
      .catch((error) => {
        if (isRefusal(error)) refused++;
        throw error;
      })
      .finally(() => write.requests.delete(counted));
    write.requests.add(counted);
    return counted;
  }

  function didNothing(error: unknown): boolean {
    if (writesBefore === undefined) return true;
    if (sent) return refused === sent;
    // It has not used `api`, but perhaps an SDK, or a client for more than the one refused request.
    return isRefusal(error) && countWrites() - writesBefore <= 1;
  }

  const api: ApiClient = {
    ...client,
    request: request as ApiClient['request'],
    setData(target: ApiTarget, change: unknown, options?: SetOptions) {
      if (isCurrent())
        setData(store, target, change, options, write.status === 'ended' ? undefined : write);
    },
    invalidate(prefix) {
      write.invalidations++;
      return invalidateUnder(store, prefix, write).finally(() => write.invalidations--);
    },
    clear() {
      client.clear();
      entries = store.entries;
    },
  };

  function start(): void {
    write.status = 'running';
    writesBefore = countWrites();
  }

  return { api, isCurrent, start, didNothing };
}

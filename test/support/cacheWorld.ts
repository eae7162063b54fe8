import { useApi, useApiMutation } from 'union-kit';
import { manualServer, settle } from './manualServer';

export const post = (input, api) => api.request('/save', { method: 'POST', json: input });

/** A manual server, with ways to mount a reader and to start a write. A write's request is taken out of `calls`. */
export function cacheWorld(clientOptions?) {
  const server = manualServer(clientOptions);
  const { calls, mount } = server;
  const reads = () => calls.filter(({ method }) => method === 'GET');

  /** Mounts a reader, and answers it if there is `data`. */
  async function read(url, data?, options?) {
    const hook = mount((props) => useApi(props.url, { ...options, ...props }), { url });
    if (data !== undefined) await calls.pop().reply(data);
    return hook;
  }

  async function write(options, send = post) {
    const { result } = mount(() => useApiMutation(send, options));
    const before = calls.length;
    await settle(() => void result.current.mutate());
    return Object.assign(calls.splice(before, 1)[0] ?? {}, { result });
  }

  return { ...server, read, write, reads };
}

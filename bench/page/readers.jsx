import { check, mount, nextFrame, timed, until } from './stage.jsx';

let run = 0;

/** Mounts `size` readers over `keys` keys that no run has used, until each shows its data. */
export async function read(contender, { reader, size, keys = size }) {
  const Reader = contender[reader];
  const urls = Array.from({ length: size }, (_, index) => `/api/${run}/${index % keys}`);
  run++;
  let requests = 0;
  let renders = 0;
  let shown = 0;

  // Replies come from memory, so that the libraries are timed and not the network.
  const load = async (url) => {
    requests++;
    return { name: new URL(url, location).pathname };
  };
  window.fetch = async (request) => Response.json(await load(request.url ?? request));

  const count = (element) => void (element && shown++);
  const show = ({ data }) => {
    renders++;
    return data ? <b ref={count}>{data.name} </b> : null;
  };

  let container;
  const ms = await timed(() => {
    container = mount(
      contender,
      <ul hidden>
        {urls.map((url, index) => (
          <li key={index}>
            <Reader url={url} load={load} show={show} />
          </li>
        ))}
      </ul>,
    );
    return until(() => shown >= size, 'the data');
  });
  await nextFrame();
  check(container.textContent.trim() === urls.join(' '), 'a reader shows the wrong data');
  return { ms, requests, 'renders per reader': renders / size };
}

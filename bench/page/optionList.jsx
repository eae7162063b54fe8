import { useImperativeHandle, useState } from 'react';
import { flushSync } from 'react-dom';
import { check, mount, nextFrame, timed } from './stage.jsx';

const RENDERS = 10;

/** Renders a parent again that builds its list anew, and counts the icons that render with it. */
export async function rebuildList(contender, { size, icons }) {
  const rows = Array.from({ length: size }, (_, id) => ({ id: String(id), name: `Project ${id}` }));
  const handle = { current: null };
  let renders = 0;

  function Dot({ hue }) {
    renders++;
    return <i style={{ color: `hsl(${hue} 70% 50%)` }} />;
  }

  function Parent() {
    const [count, setCount] = useState(0);
    useImperativeHandle(handle, () => setCount);
    const items = rows.map(({ id, name }) => ({
      value: id,
      label: name,
      icon: icons ? <Dot hue={id} /> : undefined,
    }));
    return (
      <div title={count}>
        <contender.ListField items={items} />
      </div>
    );
  }

  const container = mount(contender, <Parent />);
  await nextFrame();
  check(!icons || renders > 0, 'no icon is shown');
  renders = 0;
  let total = 0;
  for (let count = 1; count <= RENDERS; count++) {
    await nextFrame();
    total += await timed(() => flushSync(() => handle.current(count)));
  }
  check(container.firstChild.title === `${RENDERS}`, 'the parent did not render');
  check(container.querySelector('select').length === size, 'options are missing');
  return { ms: total / RENDERS, 'icons rendered': renders };
}

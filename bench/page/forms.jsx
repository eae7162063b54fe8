import { useImperativeHandle, useState } from 'react';
import { flushSync } from 'react-dom';
import { check, mount, nextFrame, timed } from './stage.jsx';

const CHANGES = 10;

function Form({ Field, size, handle }) {
  const [values, setValues] = useState(() => Array(size).fill('v1'));
  const set = (index, value) => setValues((all) => all.with(index, value));
  useImperativeHandle(handle, () => set);
  return (
    <form>
      {values.map((value, index) => (
        <Field
          key={index}
          label={`Field ${index}`}
          name={`f${index}`}
          value={value}
          onChange={(next) => set(index, next)}
        />
      ))}
    </form>
  );
}

async function expectSubmitted(size, changed) {
  await nextFrame();
  const data = new FormData(document.querySelector('form'));
  for (let index = 0; index < size; index++) {
    const value = data.get(`f${index}`);
    check(value === (index < changed ? 'v3' : 'v1'), `field ${index} submits ${value}`);
  }
}

export async function mountForm(contender, { field, size }) {
  const ms = await timed(() => mount(contender, <Form Field={contender[field]} size={size} />));
  await expectSubmitted(size, 0);
  return { ms };
}

export async function changeForm(contender, { field, size }) {
  const handle = { current: null };
  mount(contender, <Form Field={contender[field]} size={size} handle={handle} />);
  let total = 0;
  for (let index = 0; index < CHANGES; index++) {
    await nextFrame();
    total += await timed(() => flushSync(() => handle.current(index, 'v3')));
  }
  await expectSubmitted(size, CHANGES);
  return { ms: total / CHANGES };
}

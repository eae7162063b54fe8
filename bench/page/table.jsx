import { useState } from 'react';
import { statusItems } from '../contenders/choices.js';
import { check, mount, nextFrame, timed } from './stage.jsx';

const statusOf = (id) => statusItems[id % statusItems.length];

function Table({ StatusCell, issues }) {
  const [rows, setRows] = useState(issues);
  const setStatus = (id, status) => setRows((all) => all.with(id, { ...all[id], status }));
  return (
    <table>
      <thead>
        <tr>
          <th>Number</th>
          <th>Title</th>
          <th>Assignee</th>
          <th>Status</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ id, title, assignee, status }) => (
          <tr key={id}>
            <td>{id}</td>
            <td>{title}</td>
            <td>{assignee}</td>
            <td>
              <StatusCell
                aria-label={`Status of ${title}`}
                value={status}
                onChange={(next) => setStatus(id, next)}
              />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function shownIn(control) {
  if (control instanceof HTMLSelectElement) return control.selectedOptions[0]?.text;
  return control instanceof HTMLInputElement ? control.value : control?.textContent;
}

/** Mounts a table of `size` rows, each with a select for its status. A peer's select is its picker too. */
export async function mountTable(contender, { size, picker }) {
  const StatusCell = (picker && contender.PickerCell) || contender.StatusCell;
  const issues = Array.from({ length: size }, (_, id) => ({
    id,
    title: `Issue ${id}`,
    assignee: `Person ${id % 40}`,
    status: statusOf(id).value,
  }));
  const ms = await timed(() => mount(contender, <Table StatusCell={StatusCell} issues={issues} />));
  const rows = document.querySelectorAll('tbody > tr');
  for (const { id, title } of issues) {
    const shown = shownIn(rows[id]?.querySelector(`[aria-label="Status of ${title}"]`));
    check(shown === statusOf(id).label, `row ${id} shows ${shown}`);
  }
  await nextFrame();
  return { ms };
}

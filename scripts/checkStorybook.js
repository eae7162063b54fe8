// Checks the prop tables in Chromium, and what a story's own test cannot reach. Run
// `npm run build:storybook` first, or pass the address of a running `npm start`.
import assert from 'node:assert/strict';
import { chromium } from 'playwright';
import { chromiumOptions } from './chromium.js';
import { serveStorybook } from './serveStorybook.js';
import * as visits from './storybookVisits.js';

const choice = ['options', 'value', 'onChange'];
const firstProps = {
  'Controls/Select': choice,
  'Controls/RadioGroup': choice,
  'Controls/SegmentedControl': choice,
  'Controls/CheckboxGroup': choice,
  'Controls/Picker': choice,
  'Controls/MultiPicker': choice,
  'Controls/Combobox': choice,
  'Controls/MultiCombobox': choice,
  'Unions/Badge': ['options', 'value'],
  'Unions/Tabs': choice,
  'Unions/Match': ['value', 'by', 'cases'],
  'Unions/VariantField': ['value', 'onChange', 'by'],
  'Async/AsyncView': ['state', 'idle', 'loading', 'success', 'error'],
  'Async/LoadingIndicator': ['label'],
  'Async/ErrorNotice': ['error', 'message', 'onRetry', 'retryLabel'],
};
const nameOf = (title) => title.split('/').at(-1);
const idOf = (title) => title.toLowerCase().replace('/', '-');
const components = Object.keys(firstProps).map(nameOf);
const LITERAL = /^(true|false|null|\[\]|\d+|"[^'"][^"]*")$/;

async function checkTable(table, first, where) {
  const rows = table.locator('.docblock-argstable-body > tr');
  await rows.first().waitFor();
  const props = await rows.evaluateAll((all) =>
    all.map(({ cells: [name, , byDefault] }) => ({
      name: name.textContent.replace('*', ''),
      byDefault: byDefault.textContent,
    })),
  );
  const names = props.slice(0, first.length).map(({ name }) => name);
  assert.deepEqual(names, first, `${where} starts with ${names.join(', ')}`);
  for (const { name, byDefault } of props) {
    assert(
      byDefault === '-' || LITERAL.test(byDefault) || components.includes(byDefault),
      `${where} gives no value as the default of ${name}, but: ${byDefault}`,
    );
  }
}

async function checkComponent(page, title, first) {
  const id = idOf(title);
  const preview = page.frameLocator('#storybook-preview-iframe');
  await page.locator(`[data-item-id="${id}"]`).click();
  await preview.getByRole('heading', { level: 1, name: nameOf(title) }).waitFor();
  await checkTable(preview.locator('#storybook-docs'), first, `The docs page of ${title}`);
}

/** The panel is given the same rows as the docs page, so one component shows that it keeps them. */
async function checkPanel(page, title, first) {
  const id = idOf(title);
  const preview = page.frameLocator('#storybook-preview-iframe');
  await page.locator(`[data-parent-id="${id}"][data-nodetype="story"]`).first().click();
  await preview.locator('#storybook-root .story-page').waitFor();
  await checkTable(page.locator('#storybook-panel-root'), first, `The Controls panel of ${title}`);
}

const [address] = process.argv.slice(2);
const server = address ? undefined : await serveStorybook();
const url = address ?? server.url;
const browser = await chromium.launch(await chromiumOptions());
try {
  const page = await browser.newPage();
  await page.goto(url);
  for (const [title, first] of Object.entries(firstProps)) {
    await checkComponent(page, title, first);
    if (title === 'Controls/Select') await checkPanel(page, title, first);
  }
  console.log(`The prop tables of ${components.length} components are right.`);
  for (const visit of Object.values(visits)) {
    const tab = await browser.newPage({ baseURL: url });
    await visit(tab);
    await tab.close();
  }
} finally {
  await browser.close();
  await server?.close();
}

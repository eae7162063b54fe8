export const list = (page) => page.getByRole('region', { name: 'Issues' });
export const rows = (page) => list(page).getByRole('listitem');
export const total = (page) => list(page).getByRole('status');
export const field = (scope, name) => scope.getByRole('combobox', { name, exact: true });
export const radio = (page, name) => page.getByRole('radio', { name, exact: true });
export const button = (page, name) => page.getByRole('button', { name, exact: true });

/** What the server holds, asked for apart from the app. */
export const stored = async (page, path) => (await page.request.get(`/api/${path}`)).json();

/** Picks from a `Select` through its open list, by mouse. */
export async function pick(select, name) {
  await select.click();
  await select.getByRole('option', { name }).click();
}

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Keeps requests from the server until the function that it gives is called. */
export async function hold(page, pattern) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(pattern, async (route) => {
    await released;
    await route.fallback();
  });
  return release;
}

/** Takes the browser's reports of failed requests out of `complaints`, and gives their causes. */
export const failures = (complaints) =>
  complaints.splice(0).map(
    (text) =>
      text
        .match(/status of (\d+)|net::(\w+)/)
        ?.slice(1)
        .join('') ?? text,
  );

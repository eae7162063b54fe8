// What the checks of both examples do to a page.

export const field = (scope, name) => scope.getByRole('combobox', { name, exact: true });
export const radio = (page, name) => page.getByRole('radio', { name, exact: true });
export const button = (page, name) => page.getByRole('button', { name, exact: true });

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Keeps requests, or those that pass a test, from the server until its result is called. */
export async function hold(page, pattern, test = () => true) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(pattern, async (route) => {
    if (test(route.request())) await released;
    await route.fallback();
  });
  return release;
}

import { spawn } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';

const port = Number(process.env.WEBKIT_DRIVER_PORT ?? 4567);

function findMiniBrowser() {
  const binary = readdirSync('/usr/lib')
    .map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`)
    .find((path) => existsSync(path));
  if (!binary) throw new Error("WebKitGTK was not found. Install Debian's webkit2gtk-driver.");
  return binary;
}

/** WebdriverIO options for WebKitGTK's own browser. */
export const webkitOptions = {
  hostname: '127.0.0.1',
  port,
  capabilities: { 'wdio:enforceWebDriverClassic': true },
  // Vitest insists on a browser name that it knows, which this driver would refuse.
  transformRequest(request) {
    if (!request.body || !JSON.parse(request.body).capabilities) return request;
    const browser = { binary: findMiniBrowser(), args: ['--automation', '--geometry=1200x900'] };
    const body = JSON.stringify({
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': browser } },
    });
    request.headers.set('content-length', String(Buffer.byteLength(body)));
    return { ...request, body };
  },
};

export const webkitCommands = {
  clickAt: ({ browser }, { x, y }) =>
    browser.action('pointer').move({ x, y, duration: 0 }).down().up().perform(),
};

/** Starts the driver on a virtual display, for as long as this process runs. */
export default async function startDriver() {
  // With no window manager the browser's window never has focus, and `:focus` matches nothing.
  const command = `openbox & exec WebKitWebDriver --host=127.0.0.1 --port=${port}`;
  const driver = spawn('xvfb-run', ['-a', '-s', '-screen 0 1600x1400x24', 'sh', '-c', command], {
    detached: true,
    stdio: 'ignore',
    // With no GPU, compositing takes half of the run's time.
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  });
  // Not in a teardown, which Vitest runs before it has closed the browser.
  driver.unref();
  process.once('exit', () => process.kill(-driver.pid));
  for (let attempt = 0; attempt < 150; attempt++) {
    if (await fetch(`http://127.0.0.1:${port}/status`).catch(() => false)) return;
    await setTimeout(200);
  }
  throw new Error(
    `WebKitWebDriver did not start on port ${port}. Set WEBKIT_DRIVER_PORT to a free one.`,
  );
}

// WebKitGTK's MiniBrowser needs no driver: a page reports its outcome to the server that it came from.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findBrowser } from '../../scripts/lib/browsers.mjs';
import { temporaryFolder } from './processes.mjs';
import { BLANK_PAGE, serve } from './server.mjs';

/** Runs the async function `action` in a page that is served from `folder`; resolves to its JSON. */
export async function runInWebKit(folder, action, { headers, env }) {
  const script = `
    const outcome = await (${action})().then((value) => ({ value }), (error) => ({ error: String(error) }));
    fetch('/', { method: 'POST', body: JSON.stringify(outcome) });`;
  const files = { '/index.html': `${BLANK_PAGE}<script type="module">${script}</script>` };
  let onPost;
  const posted = new Promise((resolve) => (onPost = resolve));
  const site = await serve(folder, { files, headers, onPost });
  const browser = spawn('xvfb-run', ['--auto-servernum', findBrowser('webkit'), site.url], {
    // A process group of its own, so that the display ends with it.
    detached: true,
    stdio: 'ignore',
    env: {
      ...process.env,
      ...env,
      HOME: temporaryFolder(),
      // Containers offer no sandbox and no GPU; the tests open only their own pages.
      WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS: '1',
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    },
  });
  const exited = once(browser, 'exit');
  const stop = () => browser.exitCode ?? browser.signalCode ?? process.kill(-browser.pid);
  const deadline = setTimeout(stop, 180_000);
  try {
    const report = await Promise.race([posted, exited]);
    if (typeof report !== 'string') throw new Error(`WebKit ended without a report: ${report}`);
    const { value, error } = JSON.parse(report);
    if (error) throw new Error(`In WebKit: ${error}`);
    return value;
  } finally {
    clearTimeout(deadline);
    stop();
    await exited;
    site.close();
  }
}

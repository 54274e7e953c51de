import { existsSync, readdirSync } from 'node:fs';
import { findOnPath } from './commands.mjs';

/** Debian keeps MiniBrowser off the PATH, in a folder that is named after the architecture. */
const miniBrowsers = () =>
  (existsSync('/usr/lib') ? readdirSync('/usr/lib') : []).flatMap((folder) =>
    ['4.1', '4.0'].map((version) => `/usr/lib/${folder}/webkit2gtk-${version}/MiniBrowser`),
  );

export const browsers = {
  chromium: {
    variable: 'CHROME_BIN',
    commands: ['chromium', 'chromium-browser', 'google-chrome'],
    places: () => ['/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
  },
  firefox: {
    variable: 'FIREFOX_BIN',
    commands: ['firefox-esr', 'firefox'],
    places: () => ['/Applications/Firefox.app/Contents/MacOS/firefox'],
  },
  webkit: { variable: 'WEBKIT_BIN', commands: ['MiniBrowser'], places: miniBrowsers },
};

/**
 * The path of the installed browser, if there is one.
 * @param {keyof typeof browsers} name
 */
export function findBrowser(name) {
  const { variable, commands, places } = browsers[name];
  const candidates = [process.env[variable], ...commands.map(findOnPath), ...places()];
  return candidates.find((file) => file && existsSync(file));
}

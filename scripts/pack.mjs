// Runs before and after `npm pack`. An install from a git URL needs the script `prepare`, but
// package managers warn of one in a tarball, which is built already. So it is packed under another name.
import { readFileSync, writeFileSync } from 'node:fs';
import { fromRoot } from './lib/files.mjs';

const NAMES = ['"prepare":', '"prepare:off":'];

const [from = '', to = ''] = process.argv[2] === 'before' ? NAMES : [...NAMES].reverse();
const file = fromRoot('package.json');
writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));

// npm run test:debian [-- SUITE [PART...]]: runs `npm test` on a fresh clone of HEAD in a minimal
// Debian root, by default Debian 13 (trixie). It needs Linux and root. The root stays in build/, so
// remove it to test the installation of the tools again.
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ScriptError, run } from './lib/commands.mjs';
import { fromRoot, root } from './lib/files.mjs';
import { main, step } from './lib/steps.mjs';
import { installTools } from './lib/system-tools.mjs';

/** What a developer would have before the first command. `npm test` installs the rest. */
const INSIDE = `
set -e
export DEBIAN_FRONTEND=noninteractive
command -v npm >/dev/null || {
  apt-get -qq update
  apt-get -qq install --yes --no-install-recommends ca-certificates nodejs npm >/dev/null
}
cd /project
exec npm test -- "$@"`;

/** The mounts are private to the namespace, and end with it. The sanitizers need /proc. */
const ENTER = `
set -e
system=$1 data=$2
shift 2
mount --rbind /dev "$system/dev"
[ -z "$data" ] || mount --bind -o ro "$data" "$system/data"
exec chroot "$system" "$@"`;

/** @param {string} suite */
async function makeSystem(suite) {
  const system = fromRoot('build', `debian-${suite}`);
  const finished = join(system, '.bootstrapped');
  if (existsSync(finished)) return system;
  rmSync(system, { recursive: true, force: true });
  mkdirSync(join(system, 'data'), { recursive: true });
  await step(`debootstrap ${suite}`, () =>
    run('debootstrap', ['--variant=minbase', suite, system], { buffered: 'onFailure' }),
  );
  writeFileSync(finished, '');
  return system;
}

/**
 * A clean environment, but with what this machine needs to reach the package registries.
 * @param {string} system
 */
function environmentIn(system) {
  const { COMMUNITIES_DATA: data, NODE_EXTRA_CA_CERTS: certificates } = process.env;
  if (certificates) cpSync(certificates, join(system, 'certificates.pem'), { dereference: true });
  const network = Object.entries(process.env).filter(([name]) => /^(https?|no)_proxy$/i.test(name));
  return [
    'HOME=/root',
    'LANG=C.UTF-8',
    'PATH=/usr/sbin:/usr/bin:/sbin:/bin',
    ...(data ? ['COMMUNITIES_DATA=/data'] : []),
    ...(certificates ? ['NODE_EXTRA_CA_CERTS=/certificates.pem'] : []),
    ...network.map((entry) => entry.join('=')),
  ];
}

await main(async ([suite = 'trixie', ...parts]) => {
  if (!/^[a-z]+$/.test(suite))
    throw new ScriptError('Usage: npm run test:debian [-- SUITE [PART...]]');
  if (process.getuid?.() !== 0) throw new ScriptError('A Debian root can only be made by root.');
  await installTools(['debootstrap', 'git']);
  const system = await makeSystem(suite);
  const project = join(system, 'project');
  rmSync(project, { recursive: true, force: true });
  await run('git', ['clone', '--quiet', root, project]);

  const namespace = ['--mount', '--pid', '--fork', '--kill-child', `--mount-proc=${system}/proc`];
  const enter = ['sh', '-c', ENTER, 'sh', system, process.env.COMMUNITIES_DATA ?? ''];
  const inside = ['env', '-i', ...environmentIn(system), 'sh', '-c', INSIDE, 'sh', ...parts];
  await run('unshare', [...namespace, ...enter, ...inside]);
});

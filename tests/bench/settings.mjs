import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ScriptError } from '../../scripts/lib/commands.mjs';
import { WEIGHT_KINDS } from '../support/weights.mjs';

const algorithms = ['leiden', 'louvain'];
const peers = ['networkanalysis-ts', 'leiden-ts', 'graphology', 'igraph', 'leidenalg'];
const RELEASE = '7423d1f';
const forFiles = ['peers', 'first'];

const usage = (sections) => `Usage: npm run bench -- [SECTION...] [FILE...] [OPTION...]

Sections, all by default: ${sections.join(', ')}
Files: graphs in any format that the package reads. With them, the default is: ${forFiles.join(', ')}

  --graphs A,B     real graphs in $COMMUNITIES_DATA, or generated ones named by their edges:
                   planted-200k, planted-50m, planted-1m-weighted, planted-1m-directed, star-1m
                   A+KIND gives A weights: ${WEIGHT_KINDS.join(', ')}
  --runs N         timed runs, each with its own seed (default 5)
  --algorithms A   for peers and variants: ${algorithms.join(', ')}
  --without A,B    peers to leave out: ${peers.join(', ')}
  --against COMMIT for release and names: the commit to race, which is built from git (default ${RELEASE})
  --json FILE      also write the figures to this file
  --no-build       install and build nothing, and measure the last build`;

const options = {
  graphs: { type: 'string' },
  runs: { type: 'string', default: '5' },
  algorithms: { type: 'string', default: algorithms.join() },
  without: { type: 'string' },
  against: { type: 'string', default: RELEASE },
  json: { type: 'string' },
  'no-build': { type: 'boolean' },
};

function oneOf(known, names) {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`"${unknown}" is not one of: ${known.join(', ')}.`);
  return names;
}

/** npm runs a script in the project's folder, and says where it was called from. */
function findFile(word) {
  const path = resolve(process.env.INIT_CWD ?? '.', word);
  if (!existsSync(path)) throw new Error(`"${word}" is neither a section nor a file.`);
  return path;
}

export function readSettings(args, sections) {
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    if (!/^[1-9]\d*$/.test(values.runs)) {
      throw new Error(`--runs must be a whole number from 1, not "${values.runs}".`);
    }
    const named = positionals.filter((word) => sections.includes(word));
    const files = positionals.filter((word) => !sections.includes(word)).map(findFile);
    const graphs = [...(values.graphs?.split(',') ?? []), ...files];
    const byDefault = files.length > 0 ? forFiles : sections;
    return {
      sections: named.length > 0 ? named : byDefault,
      graphs: graphs.length > 0 ? graphs : undefined,
      runs: Number(values.runs),
      algorithms: oneOf(algorithms, values.algorithms.split(',')),
      without: oneOf(peers, values.without?.split(',') ?? []),
      against: values.against,
      json: values.json,
      build: !values['no-build'],
    };
  } catch (error) {
    throw new ScriptError(`${error.message}\n\n${usage(sections)}`);
  }
}

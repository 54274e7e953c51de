import type { Objective } from 'communities-wasm';
import type { Exploration } from '../exploration.js';
import { countedOf, hasObjective } from '../settings.js';
import { byId } from '../../../shared/dom.js';
import { duration, numeral } from '../../../shared/format.js';

/** A figure without a value is left out, with its name. */
function showFigure(id: string, value: string | undefined): void {
  const figure = byId(id, HTMLElement);
  figure.textContent = value ?? '';
  figure.parentElement?.toggleAttribute('hidden', value === undefined);
}

/** Mean adjusted Rand indices: below the first, other runs find other communities altogether. */
const [WEAK_AGREEMENT, GOOD_AGREEMENT] = [0.5, 0.8];

function doubtOf({ settings, result, stability }: Exploration): string {
  const { agreement = 1 } = stability ?? {};
  if (agreement < WEAK_AGREEMENT)
    return 'Other runs find other communities. Do not rely on these: they may be chance.';
  if (agreement < GOOD_AGREEMENT)
    return 'Other runs agree only in part. Rely on what is not faded.';
  const ranAway = settings.scale === 'auto' && !result.stats.converged;
  return ranAway
    ? 'No resolution fits this network well: its communities are weak, or of many sizes.'
    : '';
}

const SCORE_NAMES: Record<Objective, string | undefined> = {
  modularity: undefined,
  signedModularity: 'Signed modularity',
  mapEquation: 'Code length, bits',
  erModularity: 'ER modularity',
  cpm: 'CPM score',
  significance: 'Significance',
  surprise: 'Surprise',
};

/** The value of the objective, unless that is modularity, which has a figure of its own. */
function showScore({ settings, result: { quality } }: Exploration): void {
  const name = hasObjective(settings) ? SCORE_NAMES[settings.objective] : undefined;
  // The library maximises, so it gives the code length as a negative number.
  const score = settings.objective === 'mapEquation' ? Math.abs(quality) : quality;
  const text = Math.abs(score) < 1000 ? score.toFixed(4) : numeral(Math.round(score));
  byId('score-name', HTMLElement).textContent = name ?? '';
  showFigure('score', name && text);
}

export function showFigures(state: Exploration): void {
  const { result, milliseconds, agreement, stability } = state;
  byId('doubt', HTMLElement).textContent = doubtOf(state);
  showFigure('agreement', stability?.agreement.toFixed(2));
  const counted = countedOf(state.settings) ?? result.count;
  showFigure('count', numeral(counted));
  showFigure('strays', counted < result.count ? numeral(result.count - counted) : undefined);
  showScore(state);
  // Negative weights have no modularity.
  showFigure(
    'modularity',
    Number.isNaN(result.modularity) ? undefined : result.modularity.toFixed(4),
  );
  showFigure('time', duration(milliseconds));
  showFigure('ari', agreement?.ari.toFixed(3));
  showFigure('nmi', agreement?.nmi.toFixed(3));
}

import type { Exploration } from '../exploration.js';
import { countedOf } from '../settings.js';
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

export function showFigures(state: Exploration): void {
  const { result, milliseconds, agreement, stability } = state;
  byId('doubt', HTMLElement).textContent = doubtOf(state);
  showFigure('agreement', stability?.agreement.toFixed(2));
  const counted = countedOf(state.settings) ?? result.count;
  showFigure('count', numeral(counted));
  showFigure('strays', counted < result.count ? numeral(result.count - counted) : undefined);
  // Negative weights have no modularity.
  showFigure('modularity', Number.isNaN(result.modularity) ? 'n/a' : result.modularity.toFixed(4));
  showFigure('time', duration(milliseconds));
  showFigure('ari', agreement?.ari.toFixed(3));
  showFigure('nmi', agreement?.nmi.toFixed(3));
}

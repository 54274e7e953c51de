// Remembers the colours along the resolution slider. A community that has merged and comes apart again
// would get any free colour from the last picture; from the nearest resolution it gets its own back.
import type { Settings } from './settings.js';

export interface Visit {
  settings: Settings;
  resolution: number;
  membership: Uint32Array;
  colours: Uint32Array;
}

/** Of all visits together, at 4 bytes each. */
const MOST_LABELS = 8_000_000;
const MOST_VISITS = 200;

/** Those that differ from these settings only in their scale. */
export const visitsLike = (visits: Visit[], settings: Settings): Visit[] =>
  visits.filter((visit) =>
    (['algorithm', 'objective', 'seed'] as const).every(
      (key) => visit.settings[key] === settings[key],
    ),
  );

/** Of equally near ones, the latest. */
export function nearestVisit(visits: Visit[], resolution: number): Visit | undefined {
  const distance = (visit: Visit): number => Math.abs(Math.log(visit.resolution / resolution)) || 0;
  return [...visits]
    .reverse()
    .sort((a, b) => distance(a) - distance(b))
    .at(0);
}

/** The first visit always stays, since users come back to where they began. */
export function withVisit(visits: Visit[], visit: Visit): Visit[] {
  const room = Math.min(MOST_VISITS, Math.ceil(MOST_LABELS / (visit.membership.length + 1)));
  return [...visits.slice(0, 1), ...visits.slice(1).slice(-room), visit];
}

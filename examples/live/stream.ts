/** Two nodes meet. `time` is as the user wrote it. */
export interface Meeting {
  source: string;
  target: string;
  time: string;
}

export interface Stream {
  title: string;
  /** In the order of time. */
  meetings: Iterator<Meeting, undefined>;
  /** How many of the latest meetings make up the graph. */
  window: number;
}

const PEOPLE = 320;
const TEAMS = 8;
const MEETINGS_PER_DAY = 200;
const MEETINGS_PER_PHASE = 4000;

/** People in teams, without end. Now and then one changes sides, and two teams join up for a while. */
function* teamMeetings(): Generator<Meeting, undefined> {
  let state = 1;
  const below = (bound: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  const teamOf = Array.from({ length: PEOPLE }, (_, person) => person % TEAMS);
  for (let count = 0; ; count++) {
    if (below(150) === 0) teamOf[below(PEOPLE)] = below(TEAMS);
    const phase = Math.floor(count / MEETINGS_PER_PHASE);
    const joined = phase % 2 === 1 ? [phase % TEAMS, (phase + 3) % TEAMS] : [];
    const first = below(PEOPLE);
    const circle = joined.includes(teamOf[first]) ? joined : [teamOf[first]];
    const fellows = [...teamOf.keys()].filter((other) => circle.includes(teamOf[other]));
    const second = below(100) < 6 ? below(PEOPLE) : fellows[below(fellows.length)];
    const time = `day ${1 + Math.floor(count / MEETINGS_PER_DAY)}`;
    if (first !== second) yield { source: `p${first}`, target: `p${second}`, time };
  }
}

export const sampleStream = (): Stream => ({
  title: 'A generated sample',
  meetings: teamMeetings(),
  window: 1400,
});

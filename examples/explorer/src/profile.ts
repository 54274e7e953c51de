// Keeps the resolution profile in step with the network and the settings.
import { createWorker } from 'communities-wasm/worker';
import type { Exploration } from './exploration.js';
import { type Job, Jobs } from '../../shared/jobs.js';
import { hasProfile, rangeOf } from './settings.js';
import { messageOf } from '../../shared/format.js';
import { ProfilePlot } from './ui/profile-plot.js';

/** A profile takes many runs, so a graph with more edges than this gets one only on request. */
const MAX_AUTOMATIC_EDGES = 200_000;
const MAX_RUNS = { small: 120, large: 20 };
const MAX_SMALL_EDGES = 20_000;

const sameProfile = (a: Exploration, b: Exploration): boolean =>
  a.network === b.network &&
  (['algorithm', 'objective', 'seed'] as const).every((key) => a.settings[key] === b.settings[key]);

export class Profile {
  /** Its own worker, so that the slider never waits for a profile. */
  private readonly worker = createWorker();
  private readonly plot = new ProfilePlot(() => this.toggle());
  private readonly jobs = new Jobs({
    progress: (activity, fraction = 0) => {
      this.plot.say(`${activity}, ${Math.round(100 * fraction)}%`, 'Cancel');
    },
    failure: (error) => this.plot.say(messageOf(error)),
    idle: () => undefined,
  });
  private state?: Exploration;

  show(state: Exploration): void {
    const isStale = !this.state || !sameProfile(this.state, state);
    this.state = state;
    if (isStale) {
      this.stop();
      if (!hasProfile(state.settings)) this.plot.say('This method has no profile.');
      else if (state.traits.edges <= MAX_AUTOMATIC_EDGES) this.start(state);
    }
    this.plot.mark(state.settings.resolution, state.result.count);
  }

  private toggle(): void {
    if (this.jobs.hasRun) this.stop();
    else if (this.state) this.start(this.state);
  }

  private stop(): void {
    this.jobs.cancel();
    this.plot.say('The profile takes several runs.', 'Plot it');
  }

  private start({ network, traits, settings }: Exploration): void {
    if (!hasProfile(settings)) return;
    const { algorithm, objective, seed } = settings;
    const range = rangeOf(objective, traits);
    const maxRuns = traits.edges <= MAX_SMALL_EDGES ? MAX_RUNS.small : MAX_RUNS.large;
    this.jobs.run(async ({ signal, report }: Job) => {
      report('Plotting');
      const steps = await this.worker.resolutionProfile(network.graph, {
        ...{ algorithm, objective, seed, range, maxRuns, signal },
        onProgress: ({ fraction }) => report('Plotting', fraction),
      });
      this.plot.draw(steps, range);
    });
  }
}

// The page's state, and the steps from one state to the next. A step changes nothing, so one that
// fails or is cancelled leaves the page as it was.
import type { Comparison, Result, Stability } from 'communities-wasm';
import { compare } from 'communities-wasm/worker';
import { checkAgainstOthers, cluster } from './cluster.js';
import type { Found } from '../../shared/finder.js';
import type { Job } from '../../shared/jobs.js';
import type { Network } from './networks/network.js';
import {
  countedOf,
  defaultSettings,
  isOptimiser,
  rounded,
  type Settings,
  type Traits,
  traitsOf,
} from './settings.js';
import { runTask } from './tasks/client.js';
import type { Disc } from './tasks/layout.js';
import type { Focus, Scene } from './tasks/scene.js';
import { nearestVisit, type Visit, visitsLike, withVisit } from './visits.js';

/** A scene with its layout: one disc for each of its dots. */
export interface View {
  title: string;
  scene: Scene;
  discs: Disc[];
  /** The community that the view lies inside, unless it shows the whole network. */
  community?: number;
}

export interface Exploration {
  network: Network;
  traits: Traits;
  settings: Settings;
  result: Result;
  milliseconds: number;
  /** With the network's known groups. */
  agreement?: Comparison;
  stability?: Stability;
  /** Each community's place in the palette. */
  colours: Uint32Array;
  /** The colours of the resolutions that the slider has been at. */
  visits: Visit[];
  /** The whole network, then each view that the user has zoomed into. */
  trail: View[];
  /** The node that the user has searched for. */
  found?: Found;
}

function sceneOf({ graph }: Network, result: Result, job: Job, focus?: Focus): Promise<Scene> {
  const levels = (result.levels?.length ? result.levels : [result]).map((one) => one.membership);
  job.report('Drawing');
  return runTask('buildScene', { graph, levels, focus }, job.signal);
}

function layOut({ places }: Network, scene: Scene, { signal, report }: Job): Promise<Disc[]> {
  return runTask('layOut', { scene, places }, signal, (fraction) => report('Laying out', fraction));
}

/** Clusters a new network with the settings that suit it. */
export function explore(network: Network, job: Job): Promise<Exploration> {
  const traits = traitsOf(network.graph);
  return recluster({ network, traits }, defaultSettings(traits), job);
}

/** Clusters again. Communities keep their colours, and single nodes their places. */
export async function recluster(
  before: Pick<Exploration, 'network' | 'traits'> & Partial<Exploration>,
  asked: Settings,
  job: Job,
): Promise<Exploration> {
  const { network, traits } = before;
  const { signal } = job;
  const { result, milliseconds } = await cluster(network.graph, asked, job);
  const { membership, count, resolution = asked.resolution } = result;
  const isChecked = asked.fades && isOptimiser(asked);
  const stability = isChecked
    ? await checkAgainstOthers(network.graph, result, asked, job)
    : undefined;
  // What was found becomes the start for the user's next choice.
  const settings =
    asked.scale === 'resolution' ? asked : { ...asked, resolution: rounded(resolution) };
  const agreement = network.truth && (await compare(membership, network.truth, { signal }));
  const earlier = visitsLike(before.visits ?? [], asked);
  const last = { membership: before.result?.membership ?? [], colours: before.colours ?? [] };
  const old = nearestVisit(earlier, resolution) ?? last;
  const counted = countedOf(asked) ?? count;
  const colours = await runTask('inheritColours', { membership, count, counted, old }, signal);
  const visits = withVisit(earlier, { settings: asked, resolution, membership, colours });
  const scene = await sceneOf(network, result, job);
  const keptDiscs = scene.kind === 'network' ? before.trail?.[0].discs : undefined;
  const discs = keptDiscs ?? (await layOut(network, scene, job));
  const trail = [{ title: network.title, scene, discs }];
  return {
    network,
    traits,
    settings,
    result,
    milliseconds,
    agreement,
    stability,
    colours,
    visits,
    trail,
  };
}

export const currentView = ({ trail }: Exploration): View => trail[trail.length - 1];

/** A community has its label, as in the CSV. Its parts count from 1, by size. */
export const groupNumber = ({ community, scene }: View, dot: number): string =>
  String(community === undefined ? scene.groups[dot].label : scene.groups[dot].rank + 1);

export const groupTitle = (view: View, dot: number): string =>
  `${view.community === undefined ? 'Community' : 'Part'} ${groupNumber(view, dot)}`;

/** Opens one group of the current view, in such a way that `node` is on show. */
export async function zoomIn(
  state: Exploration,
  label: number,
  job: Job,
  node?: number,
): Promise<Exploration> {
  const outer = currentView(state);
  const focus = { level: outer.scene.level, label, node };
  const scene = await sceneOf(state.network, state.result, job, focus);
  const discs = await layOut(state.network, scene, job);
  const dot = outer.scene.groups.findIndex((group) => group.label === label);
  // A search can open a community that is too small to be drawn among the others.
  const title = dot < 0 ? `Community ${String(label)}` : groupTitle(outer, dot);
  const view = { title, scene, discs, community: outer.community ?? label };
  return { ...state, trail: [...state.trail, view], found: undefined };
}

/** Goes back to the view at this depth; 0 is the whole network. */
export const zoomOut = (state: Exploration, depth: number): Exploration => ({
  ...state,
  trail: state.trail.slice(0, depth + 1),
  found: undefined,
});

/** The label of the view's group that holds the node. */
export function groupOf({ result }: Exploration, { scene }: View, node: number): number {
  return scene.kind === 'members'
    ? node
    : (result.levels?.[scene.level] ?? result).membership[node];
}

/** Zooms in from the top until the node is drawn. */
export async function goTo(from: Exploration, found: Found, job: Job): Promise<Exploration> {
  let state = zoomOut(from, 0);
  while (currentView(state).scene.kind === 'groups')
    state = await zoomIn(state, groupOf(state, currentView(state), found.node), job, found.node);
  return { ...state, found };
}

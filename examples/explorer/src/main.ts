// Connects the controls to the steps of exploration.ts, and shows each new state.
import { warmUp } from 'communities-wasm/worker';
import { byId, saveResult } from '../../shared/dom.js';
import { Finder } from '../../shared/finder.js';
import { messageOf } from '../../shared/format.js';
import { type Job, Jobs } from '../../shared/jobs.js';
import { Messages } from '../../shared/messages.js';
import { rememberingColumns } from '../../shared/reading/column-lists.js';
import { OPTION_NAMES } from '../../shared/reading/controls.js';
import { ReadingPanel } from '../../shared/reading/panel.js';
import { ReadFailure, type Reading } from '../../shared/reading/reading.js';
import { type Exploration, explore, goTo, recluster, zoomIn, zoomOut } from './exploration.js';
import { openFile } from './networks/files.js';
import { generate } from './networks/generate.js';
import type { Network } from './networks/network.js';
import { SAMPLES } from './networks/samples.js';
import { Profile } from './profile.js';
import { runTask } from './tasks/client.js';
import { showFigures } from './ui/figures.js';
import { NetworkPanel } from './ui/network-panel.js';
import { SettingsPanel } from './ui/settings-panel.js';
import { Viewer } from './ui/viewer.js';

type Step = (job: Job) => Promise<Exploration> | undefined;

let state: Exploration | undefined;

const messages = new Messages(() => jobs.cancel());
const jobs = new Jobs({
  progress: (activity, fraction) => messages.showProgress(activity, fraction),
  failure(error) {
    if (error instanceof ReadFailure) messages.showError(...readingPanel.explain(error));
    else messages.showError(messageOf(error).replace(/^(?:The option )?count\b/, '“Number”'));
  },
  idle() {
    messages.endProgress();
    // After a failure or a cancel, the controls return to what the picture shows.
    networkPanel.show(state?.network);
    if (state) settingsPanel.show(state);
    allowDownloads(state !== undefined);
  },
});

const profile = new Profile();
const readingPanel = new ReadingPanel({
  names: OPTION_NAMES.filter((name) => !['layer', 'every', 'until'].includes(name)),
  listColumns: rememberingColumns((reading) => runTask('listColumns', reading)),
  read,
});
const finder = new Finder((text) => {
  move((job) => {
    const found = finder.find(text);
    return state && found && goTo(state, found, job);
  });
});
const downloads = {
  csv: byId('download', HTMLButtonElement),
  gexf: byId('download-gexf', HTMLButtonElement),
};

const networkPanel = new NetworkPanel(Object.keys(SAMPLES), {
  sample: openSample,
  recipe: (recipe) => open('Generating', ({ signal }) => generate(recipe, signal)),
  readingOptions: (reading) => readingPanel.openDialog(reading),
});

const settingsPanel = new SettingsPanel((settings) => {
  run((job) => state && recluster(state, settings, job));
});

const viewer = new Viewer({
  zoomIn(label) {
    // The label means a group of the view on show, which a run is about to replace.
    const from = state;
    if (from && !jobs.hasRun) move((job) => zoomIn(from, label, job));
  },
  zoomOut(depth) {
    jobs.cancelMove();
    if (state) show(zoomOut(state, depth));
  },
});

function show(next: Exploration): void {
  state = next;
  const { network } = next;
  readingPanel.showWarnings(network.reading, network.warnings);
  viewer.show(next);
  showFigures(next);
  profile.show(next);
  finder.show(network, network.graph.nodeCount);
}

async function take(step: Step, job: Job): Promise<void> {
  const next = await step(job);
  if (next && !job.signal.aborted) show(next);
}

function run(step: Step): void {
  messages.clearError();
  // They would save a result that the controls no longer stand for.
  allowDownloads(false);
  jobs.run((job) => take(step, job));
}

function move(step: Step): void {
  jobs.move((job) => take(step, job));
}

function open(activity: string, load: (job: Job) => Network | Promise<Network>): void {
  settingsPanel.disable();
  run(async (job) => {
    job.report(activity);
    return explore(await load(job), job);
  });
}

function read(reading: Reading): void {
  open(`Reading ${reading.file.name}`, (job) => openFile(reading, job));
}

function openSample(title: string): void {
  open('Loading', () => ({ title, ...SAMPLES[title]() }));
}

function allowDownloads(areAllowed: boolean): void {
  downloads.csv.disabled = downloads.gexf.disabled = !areAllowed;
}

function download(format: keyof typeof downloads): void {
  if (!state) return;
  const { title, graph, ids, labels } = state.network;
  runTask('writeFile', { graph, ids, labels, membership: state.result.membership, format }).then(
    (file) => saveResult(file, title, format),
    (error: unknown) => messages.showError(messageOf(error)),
  );
}

downloads.csv.addEventListener('click', () => download('csv'));
downloads.gexf.addEventListener('click', () => download('gexf'));

// It runs while the first network loads. A failure shows again in the first real call.
warmUp().catch(() => undefined);
openSample(Object.keys(SAMPLES)[0]);

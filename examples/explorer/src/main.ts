// Connects the controls to the steps of exploration.ts, and shows each new state.
import { warmUp } from 'communities-wasm/worker';
import { type Exploration, explore, goTo, recluster, zoomIn, zoomOut } from './exploration.js';
import { type Job, Jobs } from '../../shared/jobs.js';
import { openFile, ReadFailure } from './networks/files.js';
import { generate } from './networks/generate.js';
import type { Network, Reading } from './networks/network.js';
import { SAMPLES } from './networks/samples.js';
import { Profile } from './profile.js';
import { runTask } from './tasks/client.js';
import { byId, saveFile } from '../../shared/dom.js';
import { showFigures } from './ui/figures.js';
import { Finder } from './ui/finder.js';
import { messageOf } from '../../shared/format.js';
import { Messages } from '../../shared/messages.js';
import { NetworkPanel } from './ui/network-panel.js';
import { ReadingDialog } from './ui/reading-dialog.js';
import { SettingsPanel } from './ui/settings-panel.js';
import { Viewer } from './ui/viewer.js';

let state: Exploration | undefined;

const messages = new Messages(() => jobs.cancel());
const jobs = new Jobs({
  progress: (activity, fraction) => messages.showProgress(activity, fraction),
  failure(error) {
    const mend = error instanceof ReadFailure ? () => readingDialog.open(error.reading) : undefined;
    messages.showError(messageOf(error), mend);
  },
  idle() {
    messages.endProgress();
    // After a failure or a cancel, the controls return to what the picture shows.
    networkPanel.show(state?.network);
    if (state) settingsPanel.show(state);
  },
});

const profile = new Profile();
const readingDialog = new ReadingDialog(read);
const finder = new Finder((node) => advance((job) => state && goTo(state, node, job)));
const downloads = {
  csv: byId('download', HTMLButtonElement),
  gexf: byId('download-gexf', HTMLButtonElement),
};

const networkPanel = new NetworkPanel(Object.keys(SAMPLES), {
  sample: openSample,
  recipe: (recipe) => open('Generating', (signal) => generate(recipe, signal)),
  file: (file) => read({ file, options: {} }),
  readingOptions: (reading) => readingDialog.open(reading),
});

const settingsPanel = new SettingsPanel((settings) => {
  advance((job) => state && recluster(state, settings, job));
});

const viewer = new Viewer({
  zoomIn(label) {
    if (!jobs.busy) advance((job) => state && zoomIn(state, label, job));
  },
  zoomOut(depth) {
    if (state) show(zoomOut(state, depth));
  },
});

function show(next: Exploration): void {
  state = next;
  viewer.show(next);
  showFigures(next);
  profile.show(next);
  finder.show(next.network);
  downloads.csv.disabled = downloads.gexf.disabled = false;
}

function advance(step: (job: Job) => Promise<Exploration> | undefined): void {
  messages.clearError();
  jobs.start(async (job) => {
    const next = await step(job);
    if (next) show(next);
  });
}

function open(activity: string, load: (signal: AbortSignal) => Network | Promise<Network>): void {
  settingsPanel.disable();
  advance(async (job) => {
    job.report(activity);
    return explore(await load(job.signal), job);
  });
}

function read(reading: Reading): void {
  open(`Reading ${reading.file.name}`, (signal) => openFile(reading, signal));
}

function openSample(title: string): void {
  open('Loading', () => ({ title, ...SAMPLES[title]() }));
}

function download(format: keyof typeof downloads): void {
  if (!state) return;
  const { title, graph, ids, labels } = state.network;
  const name = title.replace(/\.\w+$/, '').replaceAll(' ', '-');
  runTask('writeFile', { graph, ids, labels, membership: state.result.membership, format }).then(
    (file) => saveFile(file, `${name}-communities.${format}`),
    (error: unknown) => messages.showError(messageOf(error)),
  );
}

downloads.csv.addEventListener('click', () => download('csv'));
downloads.gexf.addEventListener('click', () => download('gexf'));

// It runs while the first network loads. A failure shows again in the first real call.
warmUp().catch(() => undefined);
openSample(Object.keys(SAMPLES)[0]);

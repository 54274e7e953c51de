// Connects the controls to the steps of steps.ts, and shows each new timeline.
import { byId, saveResult } from '../shared/dom.js';
import { Finder } from '../shared/finder.js';
import { messageOf } from '../shared/format.js';
import { Jobs } from '../shared/jobs.js';
import { Messages } from '../shared/messages.js';
import { OPTION_NAMES } from '../shared/reading/controls.js';
import { ReadingPanel } from '../shared/reading/panel.js';
import { ReadFailure, type Reading } from '../shared/reading/reading.js';
import { sampleTable } from './sample.js';
import { cluster, csvOf, listColumns, openLog } from './steps.js';
import type { Linking, Timeline } from './timeline.js';
import { Controls } from './ui/controls.js';
import { Viewer } from './ui/viewer.js';

let shown: Timeline | undefined;
let viewer: Viewer | undefined;
/** What the user has asked for. There is a reading only until its file is on show, or has failed. */
let asked: { reading?: Reading; linking: Linking } = { linking: { coupling: 1, bridge: true } };

const download = byId('download', HTMLButtonElement);
const messages = new Messages(() => jobs.cancel());
const jobs = new Jobs({
  progress: (activity, fraction) => messages.showProgress(activity, fraction),
  failure(error) {
    if (error instanceof ReadFailure) messages.showError(...readingPanel.explain(error, 'layer'));
    else messages.showError(messageOf(error).replace(/^(?:The option )?coupling\b/, '“Coupling”'));
  },
  idle() {
    messages.endProgress();
    // After a failure or a cancel, the controls return to what the drawings show.
    asked = { linking: shown?.linking ?? asked.linking };
    download.disabled = !shown;
    if (shown) controls.show(shown.log, shown.linking);
  },
});

const readingPanel = new ReadingPanel({ names: OPTION_NAMES, listColumns, read });
const controls = new Controls(asked.linking, {
  read,
  link: (linking) => update({ linking }),
  openSettings: (reading) => readingPanel.openDialog(reading),
});
const finder = new Finder((text) => {
  jobs.move(() => {
    const found = finder.find(text);
    if (found) viewer?.follow(found);
    return Promise.resolve();
  });
});

function show(timeline: Timeline): void {
  const { log } = (shown = timeline);
  readingPanel.showWarnings(log.reading, log.warnings);
  finder.show(log, log.ids.length);
  viewer = new Viewer(timeline, viewer);
}

function update(changes: Partial<typeof asked>): void {
  const { reading, linking } = (asked = { ...asked, ...changes });
  messages.clearError();
  // It would save a result that the controls no longer stand for.
  download.disabled = true;
  jobs.run(async (job) => {
    const log = reading ? await openLog(reading, job, shown?.log) : shown?.log;
    if (log) show(await cluster(log, linking, job));
  });
}

function read(reading: Reading): void {
  if (reading.file !== shown?.log.reading.file) controls.leaveFile();
  update({ reading });
}

function openSample(): void {
  read({ file: new File([sampleTable()], 'sample.csv'), options: {} });
}

byId('sample', HTMLButtonElement).addEventListener('click', openSample);
download.addEventListener('click', () => {
  if (!shown) return;
  const { name } = shown.log.reading.file;
  csvOf(shown).then(
    (file) => saveResult(file, name, 'csv'),
    (error: unknown) => messages.showError(messageOf(error)),
  );
});

openSample();

// Connects the controls to the search and the two drawings.
import { warmUp } from 'communities-wasm/worker';
import { byId, element } from '../shared/dom.js';
import { counted, messageOf } from '../shared/format.js';
import { drawBands } from './bands.js';
import { MOST_DOTS, SliceView } from './network.js';
import { sampleTable } from './sample.js';
import { findTimeline, guessTimeColumn, type Timeline } from './timeline.js';

const [file, column, coupling, slider] = ['file', 'column', 'coupling', 'slice'].map((id) =>
  byId(id, HTMLInputElement),
);
const [status, error] = ['status', 'error'].map((id) => byId(id, HTMLElement));

let table: { name: string; bytes: Uint8Array };
let running: AbortController | undefined;
let view: SliceView | undefined;
let summary = '';

function show(timeline: Timeline): void {
  const { names, layers, memberships, warnings } = timeline;
  view?.stop();
  view = new SliceView(byId('network', SVGSVGElement), timeline);
  byId('warnings', HTMLElement).replaceChildren(...warnings.map((text) => element('li', '', text)));

  let point: (slice: number) => void;
  const pick = (slice: number): void => {
    const { nodeCount } = layers[slice];
    const communities = counted(new Set(memberships[slice]).size, 'community', 'communities');
    const cut = nodeCount > MOST_DOTS ? `, of which ${MOST_DOTS} are drawn` : '';
    byId('slice-title', HTMLElement).textContent =
      `${names[slice]}: ${communities} of ${counted(nodeCount, 'node')}${cut}`;
    slider.valueAsNumber = slice;
    slider.ariaValueText = names[slice];
    point(slice);
    view?.show(slice);
  };
  const redraw = (): void => {
    point = drawBands(byId('bands', SVGSVGElement), timeline, pick);
    point(slider.valueAsNumber);
  };
  slider.max = String(names.length - 1);
  slider.oninput = () => pick(slider.valueAsNumber);
  onresize = redraw;
  redraw();
  pick(slider.valueAsNumber);
}

/** The newest call wins. One that fails leaves the drawings as they were. */
async function update(): Promise<void> {
  if (!coupling.reportValidity()) return;
  running?.abort();
  const { signal } = (running = new AbortController());
  error.textContent = '';
  status.textContent = 'Finding communities…';
  try {
    const timeline = await findTimeline(
      table.bytes,
      column.value.trim(),
      coupling.valueAsNumber,
      signal,
    );
    show(timeline);
    summary = `${table.name}: ${counted(timeline.names.length, 'slice')}, ${counted(timeline.count, 'community', 'communities')} in all`;
  } catch (cause) {
    if (signal.aborted) return;
    error.textContent = `Could not show ${table.name}. ${messageOf(cause).replace('The option layer', 'Time column')}`;
  }
  status.textContent = summary;
}

function open(name: string, bytes: Uint8Array): Promise<void> {
  table = { name, bytes };
  column.value = guessTimeColumn(bytes);
  return update();
}

const openSample = (): void =>
  void open('A generated sample', new TextEncoder().encode(sampleTable()));

file.addEventListener('change', () => {
  const chosen = file.files?.[0];
  if (!chosen) return;
  status.textContent = 'Reading…';
  chosen.arrayBuffer().then(
    (bytes) => open(chosen.name, new Uint8Array(bytes)),
    (cause: unknown) => (error.textContent = messageOf(cause)),
  );
  // Else choosing the same file again, after mending it, would be no change.
  file.value = '';
});
for (const input of [column, coupling]) input.addEventListener('change', () => void update());
byId('sample', HTMLButtonElement).addEventListener('click', openSample);

openSample();
// It runs while the user picks a file. A failure shows again in the next real call.
warmUp().catch(() => undefined);

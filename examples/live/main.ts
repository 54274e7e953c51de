// Connects the controls to the stream on show.
import { byId } from '../shared/dom.js';
import { messageOf, numeral } from '../shared/format.js';
import { createDrawing } from './drawing.js';
import { Show } from './show.js';
import { sampleStream, type Stream } from './stream.js';
import { type Columns, guessColumns, readTable, streamOf, type Table } from './table.js';

const FRAMES_PER_WINDOW = 300;
const PICKED_SIZE = 10;

const [file, slider, first, second] = ['file', 'resolution', 'first', 'second'].map((id) =>
  byId(id, HTMLInputElement),
);
const [status, error, edited, columns] = ['status', 'error', 'edited', 'columns'].map((id) =>
  byId(id, HTMLElement),
);
const selects = ['source', 'target', 'time'].map((id) => byId(id, HTMLSelectElement));
const play = byId('play', HTMLButtonElement);

let show: Show | undefined;
let latest: Show | undefined;
let endDrawing: (() => void) | undefined;
let table: Table | undefined;
let isPlaying = true;
let picked: string | undefined;

const resolution = (): number => 10 ** slider.valueAsNumber;

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

function report(cause: unknown): void {
  error.textContent = messageOf(cause);
}

function setPlaying(playing: boolean): void {
  isPlaying = playing;
  play.textContent = playing ? 'Pause' : 'Play';
}

/** The stream on show goes on until the new one is ready. */
async function open(stream: Stream): Promise<void> {
  error.textContent = edited.textContent = '';
  const next = (latest = new Show(stream, resolution(), report));
  await next.ready();
  if (next !== latest) return next.stop();
  show?.stop();
  show = next;
  picked = undefined;
  endDrawing?.();
  endDrawing = createDrawing(byId('canvas', HTMLElement), next.graph, pick);
  setPlaying(true);
  await next.setResolution(resolution());
}

/** The layout waits for the update, and so is not part of its time. */
async function drawFrame(current: Show): Promise<void> {
  const { player } = current;
  const { title, window } = player.stream;
  if (isPlaying) await current.edit(() => player.advance(Math.ceil(window / FRAMES_PER_WINDOW)));
  if (player.isOver && current === show) setPlaying(false);
  play.disabled = player.isOver;
  current.layout.step();
  status.textContent = `${title}: the ${numeral(window)} latest edges up to ${player.time}.`;
}

async function animate(): Promise<never> {
  for (;;) {
    // Sigma draws in the first frame. The second is idle, so the update need not wait for a drawing.
    await nextFrame();
    await nextFrame();
    await new Promise((resolve) => setTimeout(resolve));
    try {
      if (show) await drawFrame(show);
    } catch (cause) {
      report(cause);
      setPlaying(false);
    }
  }
}

function toggle(a: string, b: string): void {
  const current = show;
  current
    ?.edit(() => {
      edited.textContent = `${a} and ${b} are now ${current.player.toggle(a, b) ? 'joined' : 'apart'}.`;
    })
    .catch(report);
}

function pick(node?: string): void {
  if (!show) return;
  const { graph } = show;
  const before = picked !== undefined && graph.hasNode(picked) ? picked : undefined;
  if (before !== undefined) graph.removeNodeAttribute(before, 'size');
  picked = before === undefined ? node : undefined;
  edited.textContent =
    picked === undefined ? '' : `Now click the node to join to ${picked}, or to part from it.`;
  if (picked !== undefined) graph.setNodeAttribute(picked, 'size', PICKED_SIZE);
  else if (before !== undefined && node !== undefined && node !== before) toggle(before, node);
}

async function openTable(name: string, read: () => Promise<Stream> | Stream): Promise<void> {
  try {
    await open(await read());
  } catch (cause) {
    report(`Could not play ${name}. ${messageOf(cause)}`);
  }
}

function offerColumns({ names }: Table, { source, target, time }: Columns): void {
  selects.forEach((select, role) => {
    select.replaceChildren(...names.map((name) => new Option(name)));
    select.selectedIndex = [source, target, time][role];
  });
  columns.hidden = false;
}

function openSample(): void {
  columns.hidden = true;
  open(sampleStream()).catch(report);
}

file.addEventListener('change', () => {
  const chosen = file.files?.[0];
  // Else choosing the same file again, after mending it, would be no change.
  file.value = '';
  if (!chosen) return;
  void openTable(chosen.name, async () => {
    table = await readTable(chosen);
    offerColumns(table, guessColumns(table));
    return streamOf(table, guessColumns(table));
  });
});
columns.addEventListener('change', () => {
  const [source, target, time] = selects.map((select) => select.selectedIndex);
  const chosen = table;
  if (chosen) void openTable(chosen.title, () => streamOf(chosen, { source, target, time }));
});
slider.addEventListener('input', () => {
  byId('resolution-value', HTMLElement).textContent = resolution().toFixed(2);
  show?.setResolution(resolution()).catch(report);
});
byId('by-hand', HTMLFormElement).addEventListener('submit', (event) => {
  event.preventDefault();
  toggle(first.value.trim(), second.value.trim());
});
play.addEventListener('click', () => setPlaying(!isPlaying));
byId('sample', HTMLButtonElement).addEventListener('click', openSample);

openSample();
void animate();

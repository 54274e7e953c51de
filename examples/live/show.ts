// One stream on show: its graph, which the communities follow, and the figures of each update.
import { type Follower, followGraphology, type LiveChanges } from 'communities-wasm/live/worker';
import { UndirectedGraph } from 'graphology';
import { byId } from '../shared/dom.js';
import { duration, numeral } from '../shared/format.js';
import { colourAt } from '../shared/palette.js';
import { Layout } from './layout.js';
import { Player } from './player.js';
import type { Stream } from './stream.js';

/** Enough for a first picture that has found its shape. */
const FIRST_TICKS = 120;

function setFigure(id: string, text: string): void {
  byId(id, HTMLElement).textContent = text;
}

export class Show {
  readonly graph = new UndirectedGraph();
  readonly player: Player;
  readonly layout = new Layout(this.graph);
  private readonly follower: Follower;
  private editedAt: number | undefined;

  constructor(stream: Stream, resolution: number, onError: (error: unknown) => void) {
    this.player = new Player(this.graph, stream);
    this.player.advance(stream.window);
    // This is all that it takes to keep the communities up to date.
    this.follower = followGraphology(this.graph, {
      resolution,
      onChange: (changes) => this.paint(changes),
      onError,
    });
  }

  async ready(): Promise<void> {
    await this.follower.settled();
    this.layout.refresh(1);
    this.layout.step(FIRST_TICKS);
  }

  /** Resolves once the colours have followed what `change` does to the graph. */
  async edit(change: () => void): Promise<void> {
    change();
    await this.timed(this.follower.settled());
  }

  setResolution(resolution: number): Promise<void> {
    return this.timed(this.follower.setResolution(resolution));
  }

  stop(): void {
    this.follower.stop();
  }

  private async timed(update: Promise<void>): Promise<void> {
    this.editedAt = performance.now();
    await update;
    this.layout.refresh();
  }

  private paint({ ids, membership, count, quality }: LiveChanges): void {
    const { graph } = this;
    ids.forEach((id, i) => {
      graph.setNodeAttribute(id, 'colour', colourAt(membership[i]));
    });
    setFigure('duration', this.editedAt ? duration(performance.now() - this.editedAt) : '–');
    setFigure('coloured', numeral(ids.length));
    setFigure('nodes', numeral(graph.order));
    setFigure('edges', numeral(graph.size));
    setFigure('count', numeral(count));
    setFigure('quality', quality.toFixed(3));
  }
}

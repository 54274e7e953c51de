// Names over the drawing. Sigma's own labels may overlap, so these are placed here, largest first.
import type Sigma from 'sigma';
import type { Disc } from '../tasks/layout.js';
import { element } from '../../../shared/dom.js';
import { INK, inkOn } from '../../../shared/palette.js';

const FONT = '500 12px Inter, system-ui, sans-serif';
const LINE_HEIGHT = 15;
/** The picture gets one name beside a dot for each so many square pixels. */
const AREA_PER_NAME = 22_000;

export interface Label {
  disc: Disc;
  colour: string;
  /** Empty for no label. */
  text: string;
  description: string;
  /** Placed before the others, so that a small community has a name too. */
  leads: boolean;
}

type Projection = Pick<
  Sigma,
  'getContainer' | 'getDimensions' | 'graphToViewport' | 'scaleSize'
> & {
  on(event: 'afterRender', listener: () => void): unknown;
};

/** A line of text, by its centre. */
interface Box {
  x: number;
  y: number;
  width: number;
}

const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 + 8 && Math.abs(a.y - b.y) < LINE_HEIGHT + 6;

export class Labels {
  private readonly canvas = element('canvas', 'labels');
  private readonly pen = this.canvas.getContext('2d') as CanvasRenderingContext2D;
  private labels: Label[] = [];
  private byPriority: Label[] = [];
  private mayGoInside = false;
  private hovered?: Label;
  private marked?: Label;

  constructor(private readonly sigma: Projection) {
    sigma.getContainer().append(this.canvas);
    sigma.on('afterRender', () => this.draw());
    document.fonts.addEventListener('loadingdone', () => this.draw());
  }

  /** One label a dot, the largest first. They appear with the next frame. */
  set(labels: Label[], mayGoInside: boolean, marked: number): void {
    this.marked = labels[marked];
    this.labels = labels;
    this.byPriority = [...labels].sort((a, b) => Number(b.leads) - Number(a.leads));
    this.mayGoInside = mayGoInside;
    this.hovered = undefined;
  }

  hover(dot: number | undefined): void {
    this.hovered = dot === undefined ? undefined : this.labels[dot];
    this.draw();
  }

  private draw(): void {
    const { canvas, pen, sigma } = this;
    const { width, height } = sigma.getDimensions();
    canvas.width = width * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    pen.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(pen, { font: FONT, textAlign: 'center', textBaseline: 'middle' });
    Object.assign(pen, { lineJoin: 'round', lineWidth: 3.5, strokeStyle: 'white' });

    const placed: Box[] = [];
    let namesLeft = (width * height) / AREA_PER_NAME;
    for (const { disc, colour, text } of this.byPriority) {
      const { x, y } = sigma.graphToViewport(disc);
      if (!text || x < 0 || x > width || y < 0 || y > height) continue;
      if (this.mayGoInside && pen.measureText(text).width + 6 < 2 * this.radiusOf(disc)) {
        if (this.radiusOf(disc) > LINE_HEIGHT / 2) this.write(text, { x, y }, inkOn(colour));
      } else if (namesLeft > 0) {
        // A group's number says too little to be worth room outside its disc.
        if (this.mayGoInside && /^\d+$/.test(text)) continue;
        const box = this.boxAbove(disc, text);
        if (placed.some((other) => overlap(box, other))) continue;
        placed.push(box);
        namesLeft--;
        pen.strokeText(text, box.x, box.y);
        this.write(text, box, INK);
      }
    }
    if (this.marked) this.drawMark(this.marked);
    if (this.hovered) this.drawTooltip(this.hovered);
  }

  private drawMark(label: Label): void {
    const { pen } = this;
    const { x, y } = this.sigma.graphToViewport(label.disc);
    pen.beginPath();
    pen.arc(x, y, this.radiusOf(label.disc) + 2, 0, 2 * Math.PI);
    Object.assign(pen, { lineWidth: 2.5, strokeStyle: INK }).stroke();
    this.drawTooltip(label);
  }

  private drawTooltip({ disc, description }: Label): void {
    const { pen } = this;
    const { x, y, width } = this.boxAbove(disc, description, 8);
    pen.beginPath();
    pen.roundRect(x - width / 2 - 8, y - 12, width + 16, 24, 6);
    pen.fillStyle = INK;
    pen.fill();
    this.write(description, { x, y }, 'white');
  }

  private radiusOf({ radius }: Disc): number {
    return this.sigma.scaleSize(radius);
  }

  /** Moved in from the picture's edge where it would be cut. */
  private boxAbove(disc: Disc, text: string, padding = 0): Box {
    const { x, y } = this.sigma.graphToViewport(disc);
    const { width } = this.pen.measureText(text);
    const [across, down] = [width / 2 + padding + 4, LINE_HEIGHT / 2 + padding];
    return {
      x: Math.max(across, Math.min(x, this.sigma.getDimensions().width - across)),
      y: Math.max(down, y - this.radiusOf(disc) - down),
      width,
    };
  }

  private write(text: string, { x, y }: Omit<Box, 'width'>, colour: string): void {
    this.pen.fillStyle = colour;
    this.pen.fillText(text, x, y);
  }
}

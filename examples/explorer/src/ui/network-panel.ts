import type { Recipe } from '../networks/generate.js';
import type { Network } from '../networks/network.js';
import type { Reading } from '../../../shared/reading/reading.js';
import { byId } from '../../../shared/dom.js';
import { counted } from '../../../shared/format.js';

interface Choices {
  sample(title: string): void;
  readingOptions(reading: Reading): void;
  recipe(recipe: Recipe): void;
}

function listenForRecipes(choices: Choices): void {
  const dialog = byId('generator', HTMLDialogElement);
  const model = byId('model', HTMLSelectElement);
  const mixing = byId('mixing', HTMLInputElement);
  byId('open-generator', HTMLButtonElement).addEventListener('click', () => dialog.showModal());
  byId('close-generator', HTMLButtonElement).addEventListener('click', () => dialog.close());
  model.addEventListener('change', () => (mixing.disabled = model.value === 'ring'));
  dialog.addEventListener('submit', () => {
    choices.recipe({
      model: model.value as Recipe['model'],
      edges: Number(byId('edges', HTMLSelectElement).value),
      mixing: mixing.valueAsNumber / 100,
    });
  });
}

/** The samples and the generator, and the facts about the current network. */
export class NetworkPanel {
  private readonly menu = byId('sample', HTMLSelectElement);
  /** Names a file or a generated network in the menu. */
  private readonly other = Object.assign(new Option('', ''), { hidden: true, disabled: true });
  private readonly options = byId('open-reading', HTMLButtonElement);
  private reading?: Reading;

  constructor(
    private readonly samples: string[],
    choices: Choices,
  ) {
    this.menu.append(...samples.map((title) => new Option(title)), this.other);
    this.menu.addEventListener('change', () => choices.sample(this.menu.value));
    this.options.addEventListener('click', () => {
      if (this.reading) choices.readingOptions(this.reading);
    });
    listenForRecipes(choices);
  }

  show(network: Network | undefined): void {
    const title = network?.title ?? 'Choose a sample';
    this.other.text = title;
    this.menu.value = this.samples.includes(title) ? title : '';
    if (!network) return;
    const { credit, graph, reading } = network;
    this.reading = reading;
    this.options.hidden = !reading;
    const kind = `${graph.weight ? 'weighted ' : ''}${graph.directed ? 'directed ' : ''}`;
    const sizes = [counted(graph.nodeCount, 'node'), counted(graph.source.length, `${kind}edge`)];
    byId('size', HTMLElement).textContent = sizes.join(', ');
    byId('credit', HTMLElement).textContent = credit;
  }
}

import { nameOf, type Network } from '../networks/network.js';
import { byId } from '../../../shared/dom.js';

const MOST_SUGGESTIONS = 8;

/** Without case and accents, which people leave out. */
const plain = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();

/** The box that finds a node by its name or its id. */
export class Finder {
  private readonly input = byId('find', HTMLInputElement);
  private network?: Network;
  /** By node; made for the first search. */
  private names?: string[];

  constructor(onFind: (node: number) => void) {
    const { input } = this;
    const find = (): void => {
      if (plain(input.value) === '') return;
      const node = this.matches().at(0);
      if (node !== undefined) return onFind(node);
      input.setCustomValidity('No node has such a name.');
      input.reportValidity();
    };
    byId('finder', HTMLFormElement).addEventListener('submit', (event) => {
      event.preventDefault();
      find();
    });
    input.addEventListener('input', (event) => {
      input.setCustomValidity('');
      const isPicked =
        !(event instanceof InputEvent) || event.inputType === 'insertReplacementText';
      if (isPicked) find();
      else this.suggest();
    });
  }

  show(network: Network): void {
    if (network === this.network) return;
    this.network = network;
    this.names = undefined;
    this.input.value = '';
    this.input.setCustomValidity('');
    this.suggest();
  }

  private suggest(): void {
    const { network } = this;
    const options = network ? this.matches().map((node) => new Option(nameOf(network, node))) : [];
    byId('matches', HTMLDataListElement).replaceChildren(...options);
  }

  /** Whole names and ids first, then names that start with the text, then those that hold it. */
  private matches(): number[] {
    const { network } = this;
    const text = plain(this.input.value);
    if (!network || text === '') return [];
    this.names ??= Array.from({ length: network.graph.nodeCount }, (_, node) =>
      plain(nameOf(network, node)),
    );
    const ranks: number[][] = [[], [], []];
    this.names.forEach((name, node) => {
      const isWhole = name === text || String(network.ids?.[node] ?? '').toLowerCase() === text;
      if (!isWhole && !name.includes(text)) return;
      const rank = ranks[isWhole ? 0 : name.startsWith(text) ? 1 : 2];
      if (rank.length < MOST_SUGGESTIONS) rank.push(node);
    });
    return ranks.flat().slice(0, MOST_SUGGESTIONS);
  }
}

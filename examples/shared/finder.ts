import { byId, element, withId } from './dom.js';
import { numeral, shortened } from './format.js';
import { nameOf, type Names, NameSearch } from './name-search.js';

const MOST_SUGGESTIONS = 8;
const LONGEST_NAME = 40;

export interface Found {
  node: number;
  /** Its name, with its id where other matches have that name too. */
  title: string;
  /** A sentence on the other matches, if there are any. */
  others: string;
}

/** The box that finds a node by its name or its id. Asking again gives the next match. It fills the page's `#finder`. */
export class Finder {
  private readonly input = withId('find', element('input', ''));
  private readonly suggestions = withId('matches', element('datalist', ''));
  private search?: NameSearch;
  private last?: { text: string; turn: number };

  /** `onAsk` is to call `find` once the nodes to search are on show. */
  constructor(onAsk: (text: string) => void) {
    const { input, suggestions } = this;
    const attributes = {
      type: 'text',
      list: suggestions.id,
      placeholder: 'Find a node',
      'aria-label': 'Find a node by name',
      autocomplete: 'off',
      enterkeyhint: 'search',
    };
    for (const [name, value] of Object.entries(attributes)) input.setAttribute(name, value);
    const form = byId('finder', HTMLFormElement);
    form.append(input, suggestions);
    const ask = (): void => {
      if (input.value.trim() !== '') onAsk(input.value);
    };
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      ask();
    });
    input.addEventListener('input', (event) => {
      input.setCustomValidity('');
      this.last = undefined;
      const isPicked =
        !(event instanceof InputEvent) || event.inputType === 'insertReplacementText';
      if (isPicked) ask();
      else this.suggest();
    });
  }

  show(names: Names, nodeCount: number): void {
    if (names === this.search?.names) return;
    this.search = new NameSearch(names, nodeCount);
    this.last = undefined;
    if (document.activeElement !== this.input) this.input.value = '';
    this.input.setCustomValidity('');
    this.suggest();
  }

  find(text: string): Found | undefined {
    const { input, search } = this;
    const matches = search?.matches(text) ?? [];
    input.value ||= text;
    if (!search || matches.length === 0) {
      input.setCustomValidity('No node has such a name.');
      input.reportValidity();
      return undefined;
    }
    const turn = this.last?.text === text ? (this.last.turn + 1) % matches.length : 0;
    this.last = { text, turn };
    const [node, { names }] = [matches[turn], search];
    const name = nameOf(names, node);
    const hasTwin = matches.some((other) => other !== node && nameOf(names, other) === name);
    const id = hasTwin ? ` (id ${shortened(String(names.ids?.[node] ?? node), LONGEST_NAME)})` : '';
    const place = `This is match ${numeral(turn + 1)} of ${numeral(matches.length)}`;
    return {
      node,
      title: shortened(name, LONGEST_NAME) + id,
      others: matches.length > 1 ? `${place}; press Enter in the box for the next.` : '',
    };
  }

  private suggest(): void {
    const names = this.search?.suggestions(this.input.value, MOST_SUGGESTIONS) ?? [];
    this.suggestions.replaceChildren(...names.map((name) => new Option(name)));
  }
}

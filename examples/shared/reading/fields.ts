import type { FileColumns } from 'communities-wasm/io';
import { element } from '../dom.js';
import { LAYOUT, type ListColumns, NO_COLUMNS } from './column-lists.js';
import { type Choice, CONTROLS, type Value } from './controls.js';
import { type OptionName, type Reading, withOptions } from './reading.js';

/** Fills a list, and returns a function that gives its chosen value. */
export function offer(select: HTMLSelectElement, choices: Choice[], chosen: Value): () => Value {
  const isListed = choices.some(([value]) => value === chosen);
  const all: Choice[] = isListed ? choices : [...choices, [chosen, String(chosen)]];
  select.replaceChildren(
    ...all.map(([value, text]) => {
      const key = value === null || value === '' ? 'none' : String(value ?? '');
      return new Option(text, key, false, value === chosen);
    }),
  );
  return () => all[select.selectedIndex][0];
}

/** Some of the controls for one file. Its columns are listed in a worker, and fill the lists when they come. */
export class ReadingFields {
  readonly element = element('div', 'fields');
  private readonly selects = new Map<OptionName, HTMLSelectElement>();
  private listing?: Promise<FileColumns>;

  constructor(
    names: OptionName[],
    /** As the controls now stand. */
    public reading: Reading,
    private readonly listColumns: ListColumns,
  ) {
    for (const name of names) {
      const { label, choices } = CONTROLS[name];
      const control = choices ? element('select', '') : this.numberInput(name);
      control.name = name;
      if (control instanceof HTMLSelectElement) this.selects.set(name, control);
      this.element.append(element('label', '', label, control));
    }
    this.fill(NO_COLUMNS);
    if (names.some((name) => /^(?:sheet|source|target|weight|layer|until)$/.test(name)))
      this.list();
  }

  private numberInput(name: OptionName): HTMLInputElement {
    const input = element('input', '');
    const value = String(this.reading.options[name] ?? '');
    Object.assign(input, { type: 'number', min: '0', placeholder: 'Detect', value });
    input.oninput = () => {
      if (input.validity.valid) this.set(name, input.value ? input.valueAsNumber : undefined);
    };
    return input;
  }

  private set(name: OptionName, value: Value): void {
    this.reading = withOptions(this.reading, { [name]: value });
    if (this.listing && LAYOUT.includes(name)) this.list();
  }

  private list(): void {
    const listing = (this.listing = this.listColumns(this.reading));
    this.element.setAttribute('aria-busy', 'true');
    void listing.then((found) => {
      if (listing !== this.listing) return;
      this.fill(found);
      this.element.removeAttribute('aria-busy');
    });
  }

  private fill(found: FileColumns): void {
    for (const [name, select] of this.selects) {
      const choices = CONTROLS[name].choices?.(found) ?? [];
      const valueOf = offer(select, choices, this.reading.options[name]);
      select.onchange = () => this.set(name, valueOf());
      // A file that is no workbook has no sheets, and some formats have no columns.
      select.disabled = select.length === 1;
    }
  }
}

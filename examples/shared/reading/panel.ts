import { button, byId, element, withId } from '../dom.js';
import { counted } from '../format.js';
import type { ListColumns } from './column-lists.js';
import { ReadingFields } from './fields.js';
import type { OptionName, ReadFailure, Reading } from './reading.js';
import { inPageWords } from './wording.js';

interface Page {
  /** The options that the page has controls for. */
  names: OptionName[];
  listColumns: ListColumns;
  read: (reading: Reading) => void;
}

/** Puts controls beside the errors and warnings that ask for them, and all of them in a dialog. */
export class ReadingPanel {
  private readonly dialog = withId('reading', element('dialog', ''));
  private readonly notes = byId('notes', HTMLDetailsElement);
  private warnings?: string[];

  constructor(private readonly page: Page) {
    this.dialog.setAttribute('aria-labelledby', 'reading-heading');
    document.body.append(this.dialog);
    const input = byId('file', HTMLInputElement);
    input.addEventListener('change', () => {
      if (input.files?.length) page.read({ file: input.files[0], options: {} });
      // Else choosing the same file again, after mending it, would be no change.
      input.value = '';
    });
    this.listenForDrops();
  }

  /** The message, and its controls: those that it names, those that the user has set, and `more`. */
  explain({ reading, message }: ReadFailure, ...more: OptionName[]): [string, HTMLElement] {
    const { text, asked } = inPageWords(message);
    const chosen = Object.keys(reading.options) as OptionName[];
    const { form, fields } = this.formOf([...asked, ...chosen, ...more], reading);
    form.append(
      withId(
        'mend',
        button('All settings…', () => this.openDialog(fields.reading)),
      ),
    );
    return [`Could not read ${reading.file.name}. ${text}`, form];
  }

  showWarnings(reading: Reading | undefined, warnings: string[] = []): void {
    if (warnings === this.warnings) return;
    this.warnings = warnings;
    const items = warnings.map((warning) => {
      const { text, asked } = inPageWords(warning);
      const controls = reading && asked.length > 0 ? [this.formOf(asked, reading).form] : [];
      return element('li', '', element('p', '', text), ...controls);
    });
    this.notes.replaceChildren(
      element(
        'summary',
        '',
        `${counted(warnings.length, 'note')} on how ${reading?.file.name ?? 'this'} was read`,
      ),
      withId('warnings', element('ul', '', ...items)),
    );
    this.notes.hidden = warnings.length === 0;
    this.notes.open = true;
  }

  openDialog(reading: Reading): void {
    const { form } = this.formOf(this.page.names, reading);
    form.append(
      withId(
        'close-reading',
        button('Close', () => this.dialog.close()),
      ),
    );
    const heading = element('h2', '', `How to read ${reading.file.name}`);
    this.dialog.replaceChildren(withId('reading-heading', heading), form);
    this.dialog.showModal();
  }

  private formOf(
    wanted: OptionName[],
    reading: Reading,
  ): { form: HTMLFormElement; fields: ReadingFields } {
    const { names, listColumns, read } = this.page;
    const offered = names.filter((name) => wanted.includes(name));
    const fields = new ReadingFields(offered, reading, listColumns);
    const form = element('form', 'reading');
    if (offered.length > 0) form.append(fields.element, element('button', 'primary', 'Read again'));
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      this.dialog.close();
      read(fields.reading);
    });
    return { form, fields };
  }

  private listenForDrops(): void {
    const overlay = withId('drop', element('div', '', 'Drop the file to find its communities'));
    overlay.hidden = true;
    document.body.append(overlay);
    addEventListener('dragover', (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      overlay.hidden = false;
    });
    overlay.addEventListener('dragleave', () => (overlay.hidden = true));
    addEventListener('drop', (event) => {
      event.preventDefault();
      overlay.hidden = true;
      const file = event.dataTransfer?.files[0];
      if (file) this.page.read({ file, options: {} });
    });
  }
}

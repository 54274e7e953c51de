import type { ReadOptions } from 'communities-wasm/io';
import type { Reading } from '../networks/network.js';
import { byId } from '../../../shared/dom.js';

const asColumn = (text: string): string | number => (/^\d+$/.test(text) ? Number(text) : text);
const asBoolean = (text: string): boolean => text === 'true';

/** By the field's name, which is the option's. The other options are text. */
const PARSERS: Record<string, ((text: string) => unknown) | undefined> = {
  directed: asBoolean,
  header: asBoolean,
  skip: Number,
  source: asColumn,
  target: asColumn,
  weight: (text) => (text === 'none' ? null : asColumn(text)),
  comment: (text) => (text === 'none' ? '' : text),
};

/** The options of `readGraph`, to which its errors and warnings refer. */
export class ReadingDialog {
  private readonly dialog = byId('reading', HTMLDialogElement);
  private readonly fields = [...this.dialog.querySelectorAll<HTMLInputElement>('[name]')];
  private file?: File;

  constructor(onRead: (reading: Reading) => void) {
    byId('close-reading', HTMLButtonElement).addEventListener('click', () => this.dialog.close());
    this.dialog.addEventListener('submit', () => {
      if (this.file) onRead({ file: this.file, options: this.options() });
    });
  }

  open({ file, options }: Reading): void {
    this.file = file;
    byId('reading-heading', HTMLElement).textContent = `Options for ${file.name}`;
    for (const field of this.fields) {
      const value = options[field.name as keyof ReadOptions];
      const text = typeof value === 'object' ? '' : String(value ?? '');
      field.value = value === null || value === '' ? 'none' : text;
    }
    this.dialog.showModal();
  }

  private options(): ReadOptions {
    const filled = this.fields.filter(({ value }) => value !== '');
    return Object.fromEntries(
      filled.map(({ name, value }) => [name, (PARSERS[name] ?? String)(value)]),
    );
  }
}

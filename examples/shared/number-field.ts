import { byId, element } from './dom.js';

/** A field for a number. While it holds none that is valid, it is marked, and a note says why. */
export class NumberField {
  readonly input: HTMLInputElement;
  private readonly note = element('p', 'fault');

  /** `rule` is a sentence that says what the field takes. The note follows the field's `.row`. */
  constructor(
    id: string,
    private readonly rule: string,
  ) {
    this.input = byId(id, HTMLInputElement);
    this.note.id = `${id}-fault`;
    this.note.setAttribute('role', 'alert');
    this.input.setAttribute('aria-describedby', this.note.id);
    this.input.closest('.row')?.after(this.note);
  }

  /** Whether the field is valid. `shown` is the value that the result on show was made with. */
  check(shown: number): boolean {
    const { valid } = this.input.validity;
    this.mark(valid ? '' : `${this.rule} The result on show is for ${String(shown)}.`);
    return valid;
  }

  set(value: number): void {
    this.input.valueAsNumber = value;
    this.mark('');
  }

  private mark(fault: string): void {
    this.note.textContent = fault;
    this.input.setAttribute('aria-invalid', String(fault !== ''));
  }
}

import { byId } from '../../shared/dom.js';
import { numeral } from '../../shared/format.js';
import { NumberField } from '../../shared/number-field.js';
import { NO_COLUMNS } from '../../shared/reading/column-lists.js';
import { type Choice, CONTROLS } from '../../shared/reading/controls.js';
import { offer } from '../../shared/reading/fields.js';
import { type Reading, withOptions } from '../../shared/reading/reading.js';
import type { Every, Linking, Log } from '../timeline.js';

interface Actions {
  read(reading: Reading): void;
  link(linking: Linking): void;
  openSettings(reading: Reading): void;
}

const choiceOf = (every: Every): Choice =>
  CONTROLS.every.choices?.(NO_COLUMNS).find(([value]) => value === every) ?? [
    every,
    `Steps of ${numeral(Number(every))}`,
  ];

/** The controls above the drawings. Those for a file always act on the one on show. */
export class Controls {
  private readonly ofFile = byId('of-file', HTMLFieldSetElement);
  private readonly column = byId('column', HTMLSelectElement);
  private readonly period = byId('period', HTMLSelectElement);
  private readonly coupling = new NumberField('coupling', 'Coupling must be a number from 0.');
  private readonly bridge = byId('bridge', HTMLInputElement);

  constructor(
    private linking: Linking,
    private readonly actions: Actions,
  ) {
    const { coupling, bridge } = this;
    const link = (changes: Partial<Linking>): void =>
      actions.link((this.linking = { ...this.linking, ...changes }));
    coupling.input.addEventListener('change', () => {
      if (coupling.check(this.linking.coupling)) link({ coupling: coupling.input.valueAsNumber });
    });
    bridge.addEventListener('change', () => link({ bridge: bridge.checked }));
    this.setLinking(linking);
  }

  /** Until the next `show`, since a change there would drop the file that is being read. */
  leaveFile(): void {
    this.ofFile.disabled = true;
  }

  show({ reading, columns, periods, every }: Log, linking: Linking): void {
    const { column, period, actions } = this;
    this.ofFile.disabled = false;
    const choices = CONTROLS.layer.choices?.({ columns, sheets: [] }) ?? [];
    const columnOf = offer(column, choices, reading.options.layer);
    column.onchange = () =>
      actions.read(withOptions(reading, { layer: columnOf() as string, every: undefined }));
    const periodOf = offer(period, [...new Set([...periods, every])].map(choiceOf), every);
    period.onchange = () => actions.read(withOptions(reading, { every: periodOf() as Every }));
    byId('open-reading', HTMLButtonElement).onclick = () => actions.openSettings(reading);
    // The same values stay untouched, since the user may be typing the next ones.
    if (linking !== this.linking) this.setLinking(linking);
  }

  private setLinking(linking: Linking): void {
    this.linking = linking;
    this.coupling.set(linking.coupling);
    this.bridge.checked = linking.bridge;
  }
}

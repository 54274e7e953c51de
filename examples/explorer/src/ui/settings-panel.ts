import type { Objective } from 'communities-wasm';
import {
  cutsWithoutChance,
  defaultResolution,
  defaultSettings,
  firstCount,
  hasObjective,
  hasResolution,
  isOptimiser,
  obstacleTo,
  offersObjective,
  offersScale,
  rangeOf,
  resolutionAt,
  type Settings,
  shareOf,
  takesBoth,
  type Traits,
} from '../settings.js';
import { byId } from '../../../shared/dom.js';
import { NumberField } from '../../../shared/number-field.js';

interface Shown {
  settings: Settings;
  traits: Traits;
  result: { sizes: Uint32Array };
}

export class SettingsPanel {
  private readonly fields = byId('settings', HTMLFieldSetElement);
  private readonly algorithm = byId('algorithm', HTMLSelectElement);
  private readonly objective = byId('objective', HTMLSelectElement);
  private readonly resolution = new NumberField(
    'resolution',
    'The resolution must be a number from 0.',
  );
  private readonly slider = byId('slider', HTMLInputElement);
  private readonly seed = new NumberField(
    'seed',
    'The seed must be a whole number from 0 to 4,294,967,295.',
  );
  private readonly scale = byId('scale', HTMLSelectElement);
  private readonly wanted = new NumberField('wanted', 'The number must be a whole one, from 1.');
  private readonly fade = byId('fade', HTMLInputElement);
  private shown?: Shown;

  constructor(private readonly onChange: (settings: Settings) => void) {
    const { algorithm, objective, resolution, slider, seed, scale, wanted, fade } = this;
    for (const option of [...algorithm.options, ...objective.options]) {
      option.dataset.name = option.text;
    }
    this.listen(algorithm, 'change', ({ settings, traits }) => {
      const chosen = { ...settings, algorithm: algorithm.value as Settings['algorithm'] };
      if (offersObjective(chosen, chosen.objective)) return chosen;
      const usual = defaultSettings(traits);
      return { ...chosen, objective: usual.objective, resolution: usual.resolution };
    });
    this.listen(objective, 'change', ({ traits }) => {
      const chosen = objective.value as Objective;
      return { objective: chosen, resolution: defaultResolution(chosen, traits) };
    });
    this.listen(slider, 'input', ({ settings, traits }) => {
      const share = slider.valueAsNumber / Number(slider.max);
      return {
        scale: 'resolution',
        resolution: resolutionAt(share, rangeOf(settings.objective, traits)),
      };
    });
    this.listenToNumber(resolution, 'resolution', (settings) =>
      takesBoth(settings) ? {} : { scale: 'resolution' },
    );
    this.listen(scale, 'change', ({ settings, result }) => ({
      scale: scale.value as Settings['scale'],
      count: firstCount(settings, result.sizes),
    }));
    this.listenToNumber(wanted, 'count');
    this.listen(fade, 'change', () => ({ fades: fade.checked }));
    this.listenToNumber(seed, 'seed');
  }

  private listenToNumber(
    field: NumberField,
    name: 'resolution' | 'count' | 'seed',
    also?: (settings: Settings) => Partial<Settings>,
  ): void {
    this.listen(field.input, 'change', ({ settings }) =>
      field.check(settings[name])
        ? { ...also?.(settings), [name]: field.input.valueAsNumber }
        : undefined,
    );
  }

  private listen(
    control: HTMLInputElement | HTMLSelectElement,
    type: string,
    read: (shown: Shown) => Partial<Settings> | undefined,
  ): void {
    control.addEventListener(type, () => {
      const changes = this.shown && read(this.shown);
      if (!this.shown || !changes) return;
      const settings = { ...this.shown.settings, ...changes };
      if (!offersScale(settings, settings.scale)) settings.scale = 'resolution';
      this.show({ ...this.shown, settings });
      this.onChange(settings);
    });
  }

  /** Until the next `show`. */
  disable(): void {
    this.fields.disabled = true;
  }

  show({ settings, traits, result }: Shown): void {
    const { algorithm, objective, resolution, slider, seed, fade } = this;
    // Settings that are already shown stay untouched, since the user may be typing the next ones.
    const isShown = this.shown?.settings === settings && !this.fields.disabled;
    this.shown = { settings, traits, result };
    if (isShown) return;
    this.fields.disabled = false;
    for (const option of [...algorithm.options, ...objective.options]) {
      const obstacle = obstacleTo(option.value, traits);
      option.disabled = obstacle !== undefined || !offersObjective(settings, option.value);
      option.text = `${option.dataset.name ?? ''}${obstacle ? ` (${obstacle})` : ''}`;
    }
    algorithm.value = settings.algorithm;
    objective.value = settings.objective;
    seed.set(settings.seed);
    resolution.set(settings.resolution);
    const share = shareOf(settings.resolution, rangeOf(settings.objective, traits));
    slider.valueAsNumber = share * Number(slider.max);
    slider.ariaValueText = resolution.input.value;
    objective.disabled = !hasObjective(settings);
    resolution.input.disabled = slider.disabled = !hasResolution(settings);
    seed.input.disabled = cutsWithoutChance(settings);
    fade.disabled = !isOptimiser(settings);
    fade.checked = settings.fades && !fade.disabled;
    this.showScale(settings);
  }

  private showScale(settings: Settings): void {
    const { scale, resolution, wanted } = this;
    for (const option of scale.options) option.disabled = !offersScale(settings, option.value);
    scale.options[0].text = hasResolution(settings) ? 'By resolution' : 'As the method finds';
    scale.value = settings.scale;
    scale.disabled = !offersScale(settings, 'count');
    wanted.set(settings.count);
    wanted.input.parentElement?.toggleAttribute('hidden', settings.scale !== 'count');
    const isUnused = settings.scale === 'count' && !takesBoth(settings);
    resolution.input.parentElement?.toggleAttribute('hidden', isUnused);
  }
}

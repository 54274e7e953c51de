// As much of worker-script.ts as the small core needs. It is bundled into a string.
import createCore from 'embedded:lite-glue';
import { LITE_FUNCTIONS } from '../functions/lite-table.js';
import { instantiate } from '../runtime/core/instantiate.js';
import { Runner } from '../runtime/core/runner.js';
import { serve } from '../runtime/worker/serve.js';

serve('worker-script.js', LITE_FUNCTIONS, (module) =>
  Promise.resolve(new Runner(() => instantiate(createCore, module))),
);

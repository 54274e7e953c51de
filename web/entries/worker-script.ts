// What runs inside the worker. It is bundled into a string, and into dist/worker-script.js.
import createCore from 'embedded:glue';
import { FUNCTIONS } from '../functions/table.js';
import { instantiate } from '../runtime/core/instantiate.js';
import { Runner } from '../runtime/core/runner.js';
import { serve } from '../runtime/worker/serve.js';

serve('worker-script.js', FUNCTIONS, (module) =>
  Promise.resolve(new Runner(() => instantiate(createCore, module))),
);

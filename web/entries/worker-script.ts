// What runs inside the worker. It is bundled into a string, and into dist/worker-script.js.
// It holds the glue of both cores, so one hosted file serves the `lite` entries too.
import full from 'embedded:glue';
import lite from 'embedded:lite-glue';
import { FUNCTIONS } from '../functions/table.js';
import { instantiate } from '../runtime/core/instantiate.js';
import { Runner } from '../runtime/core/runner.js';
import { serve } from '../runtime/worker/serve.js';

serve('worker-script.js', FUNCTIONS, (module, core) =>
  Promise.resolve(new Runner(() => instantiate(core === 'lite' ? lite : full, module))),
);

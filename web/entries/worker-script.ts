// What runs inside the worker. It is bundled into a string, and into dist/worker-script.js.
import createCore from 'embedded:glue';
import { instantiate } from '../runtime/core/instantiate.js';
import { serve } from '../runtime/worker/serve.js';

serve('worker-script.js', (module) => Promise.resolve(() => instantiate(createCore, module)));

// What runs inside a live graph's worker. It is bundled into a string, and into dist/live-script.js.
import createCore from 'embedded:live-glue';
import type { LiveCore } from '../../bindings/live.js';
import { serveLive } from '../live/serve.js';
import { instantiate } from '../runtime/core/instantiate.js';

serveLive((module) => instantiate<LiveCore>(createCore, module, 'update'));

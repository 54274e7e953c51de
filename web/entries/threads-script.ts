// What runs inside each worker of a team. It is bundled into a string, and into
// dist/threads-script.js. It holds both glues, so one hosted file serves pages without threads too.
import createCore from 'embedded:glue';
import { FUNCTIONS } from '../functions/table.js';
import { instantiate } from '../runtime/core/instantiate.js';
import { Runner } from '../runtime/core/runner.js';
import { serve } from '../runtime/worker/serve.js';
import { helpLead } from '../runtime/threads/helper.js';
import { startTeamCore } from '../runtime/threads/lead.js';
import type { Role } from '../runtime/threads/protocol.js';

let lead: Extract<Role, { type: 'lead' }> | undefined;

addEventListener('message', ({ data }: MessageEvent<Role>) => {
  if (data.type === 'lead') lead = data;
  else if (data.type === 'helper') helpLead(data.lead);
});

serve('threads-script.js', FUNCTIONS, async (module) => {
  if (!lead?.helpers.length) return new Runner(() => instantiate(createCore, module));
  // One core is enough: when the runner drops it, the client ends the whole team.
  const core = await startTeamCore(module, lead.helpers, lead.cores);
  return new Runner(() => core, lead.helpers.length + 1);
});

// Starts a lead worker and its helpers, which the client then treats as one thread.
// The helpers are the lead's siblings, not its children: so all start at once, all can be ended
// from here, and a helper's crash is heard even while the lead is blocked waiting for it.
import type { Host, Script, Thread, ThreadEvents } from '../hosts/host.js';
import type { Role } from './protocol.js';

export function spawnTeam(host: Host, size: number, script: Script, events: ThreadEvents): Thread {
  const members: Thread[] = [];
  const stop = (): void => {
    for (const member of members) member.stop();
  };
  try {
    while (members.length < size) members.push(host.spawn(script, events));
    const [lead, ...others] = members;
    const helpers = others.map((helper) => {
      const { port1, port2 } = lead.newChannel();
      helper.keepAlive(false);
      helper.post({ type: 'helper', lead: port2 } satisfies Role, [port2]);
      return port1;
    });
    lead.post({ type: 'lead', helpers, cores: host.coreCount() } satisfies Role, helpers);
    return { ...lead, stop };
  } catch (error) {
    stop();
    throw error;
  }
}

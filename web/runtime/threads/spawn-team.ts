// Starts a lead worker and its helpers, which the client then treats as one thread.
// The helpers are the lead's siblings, not its children: so all start at once, all can be ended
// from here, and a helper's crash is heard even while the lead is blocked waiting for it.
import { type Script, spawn, type Thread, type ThreadEvents } from '../worker/spawn.js';
import { coreCount, newChannel } from './host.js';
import type { Role } from './protocol.js';

export function spawnTeam(size: number, script: Script, events: ThreadEvents): Thread {
  const members: Thread[] = [];
  const stop = (): void => {
    for (const member of members) member.stop();
  };
  const start = (role: Role, ports: MessagePort[]): Thread => {
    const member = spawn(script, events);
    members.push(member);
    member.post(role, ports);
    return member;
  };

  try {
    const cores = coreCount();
    const channels = Array.from({ length: size - 1 }, newChannel);
    const helpers = channels.map(({ port1 }) => port1);
    const lead = start({ type: 'lead', helpers, cores }, helpers);
    for (const { port2 } of channels) {
      start({ type: 'helper', lead: port2, cores }, [port2]).keepAlive(false);
    }
    return { ...lead, stop };
  } catch (error) {
    stop();
    throw error;
  }
}

// Says why a worker could not start or crashed, and advises only what would mend that cause.
import { CommunityError, isOutOfMemory, messageOf } from '../../errors.js';
import type { Script } from '../hosts/host.js';
import type { ScriptName } from './protocol.js';

interface Subject {
  name: ScriptName;
  script: Script;
}

function startAdvice({ name, script }: Subject, cause: unknown): string {
  const { name: kind, code } = Object(cause) as { name?: unknown; code?: unknown };
  const copy = `this release's 'communities-wasm/${name}'`;
  const isLive = name === 'live-script.js';
  const withoutWorker = `the functions of 'communities-wasm${isLive ? '/live' : ''}', which need none`;
  if (cause instanceof CommunityError) return '';
  if (code === 'ERR_ACCESS_DENIED') return ` Give Node --allow-worker, or use ${withoutWorker}.`;
  if (kind === 'NotSupportedError' || code === 'ERR_MISSING_PLATFORM_FOR_WORKER') {
    return ` Use ${withoutWorker}.`;
  }
  if ('url' in script) return ` workerUrl must name a copy of ${copy}; on a page, from its origin.`;
  if (kind !== 'SecurityError' && kind !== 'NetworkError') return '';
  const taker = isLive ? 'the option workerUrl' : 'createWorker({ workerUrl })';
  return (
    ` A Content-Security-Policy must allow worker-src blob:, or else host ${copy} on the page's ` +
    `origin and pass its address to ${taker}.`
  );
}

function failure(
  { script }: Subject,
  what: string,
  cause: unknown,
  advice: string,
): CommunityError {
  const worker = 'url' in script ? `The worker at ${script.url}` : 'The worker';
  const lacksMemory = isOutOfMemory(cause);
  const reason = `${lacksMemory ? 'for lack of memory ' : ''}(${messageOf(cause)})`;
  return new CommunityError(
    lacksMemory ? 'OUT_OF_MEMORY' : 'WORKER_FAILED',
    `${worker} ${what} ${reason}.${lacksMemory ? '' : advice}`,
    { cause },
  );
}

export function couldNotStart(subject: Subject, cause: unknown): CommunityError {
  if (cause instanceof CommunityError && cause.code === 'OUT_OF_MEMORY') return cause;
  return failure(subject, 'could not start', cause, startAdvice(subject, cause));
}

export function crashed(subject: Subject, cause: unknown): CommunityError {
  const advice =
    subject.name === 'live-script.js'
      ? ' Its live graph is lost; labelOf still gives the last labels.'
      : ' The next call starts a new one; if that fails too, memory may be short.';
  return failure(subject, 'crashed', cause, advice);
}

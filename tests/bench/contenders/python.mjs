// A peer in Python, timed inside its own process so that the pipe costs it nothing.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const script = fileURLToPath(new URL('python_peer.py', import.meta.url));

const plain = ({ nodeCount, source, target, weight, ids }) => ({
  nodeCount,
  source: Array.from(source),
  target: Array.from(target),
  weight: weight && Array.from(weight),
  ids,
});

/** What a contender's `prepare` gives. */
export async function startPython(python, graphs, job) {
  const child = spawn(python, [script], { stdio: ['pipe', 'pipe', 'inherit'] });
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const ask = async (question) => {
    child.stdin.write(`${JSON.stringify(question)}\n`);
    const { done, value } = await answers.next();
    if (done) throw new Error('Python ended without an answer');
    return JSON.parse(value);
  };
  const built = await ask({ ...job, graphs: graphs.map(plain) });
  return { buildMs: built.ms, run: ask, close: () => child.stdin.end() };
}

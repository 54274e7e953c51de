// A cell that holds an edge's fields, as a Python dictionary or as JSON.
import type { EdgeFields } from '../../named-graph/edge-fields.js';
import { MAX_DEPTH } from '../limits.js';

/** NumPy 2 prints a number as `np.float64(0.5)`. */
const WRAPPED = /^(?:np\.\w+|numpy\.\w+|Decimal)\($/;

export function readDictionary(cell: string, fields: EdgeFields): void {
  const tokens = /'[^']*'|"[^"]*"|[{}[\],:)]|[^\s'"{}[\],:()]*\(|[^\s'"{}[\],:()]+/g;
  /** The key of each open bracket. A list's is empty. */
  const nests: string[] = [];
  let key: string | undefined;
  let previous = '';
  let wrappers = 0;
  for (const [token] of cell.slice(1).matchAll(tokens)) {
    const text = /^['"]/.test(token) ? token.slice(1, -1) : token;
    if (WRAPPED.test(token)) {
      wrappers++;
    } else if (token === ')' && wrappers > 0) {
      wrappers--;
    } else if (token === ':') {
      key = previous;
    } else if (token === '}' || token === ']' || token === ')') {
      nests.pop();
    } else {
      const opensList = token === '[' || token.endsWith('(');
      if (key !== undefined && token !== '{' && !nests.includes('')) fields.read(key, text, nests);
      if ((opensList || token === '{') && nests.push(opensList ? '' : (key ?? '')) > MAX_DEPTH)
        return;
      key = undefined;
    }
    previous = text;
  }
}

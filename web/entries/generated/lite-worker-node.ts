// Written by scripts/lib/generated.mjs from web/functions. Do not edit.
import { nodeHost } from '../../runtime/hosts/node.js';
import { sharedWorker } from '../../runtime/worker/lite.js';

const offered = /* @__PURE__ */ sharedWorker(nodeHost);

export const leiden = /* @__PURE__ */ offered('leiden');

export const louvain = /* @__PURE__ */ offered('louvain');

export const members = /* @__PURE__ */ offered('members');

export const warmUp = /* @__PURE__ */ offered('warmUp');

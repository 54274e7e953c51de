/**
 * Replaces patterns in another project's code. That code may change, so a miss stops the build.
 * @param {string} name
 * @param {string} code
 * @param {{ pattern: string | RegExp, replacement: string }[]} changes
 */
export function patch(name, code, changes) {
  return changes.reduce((before, { pattern, replacement }) => {
    const after = before.replaceAll(pattern, replacement);
    if (after !== before) return after;
    throw new Error(
      `${name} no longer holds ${String(pattern)}. Its patch in scripts/lib must be adapted, or ` +
        'removed if this version does not need it.',
    );
  }, code);
}

/** Ties items to signals with one listener a signal, since Node warns of more than ten. */
export class AbortWatch<Item> {
  private readonly watched = new Map<AbortSignal, { items: Set<Item>; listener: () => void }>();

  constructor(private readonly onAbort: (items: Item[], reason: unknown) => void) {}

  add(signal: AbortSignal, item: Item): void {
    let entry = this.watched.get(signal);
    if (!entry) {
      const items = new Set<Item>();
      const listener = (): void => {
        this.onAbort([...items], signal.reason);
      };
      entry = { items, listener };
      this.watched.set(signal, entry);
      signal.addEventListener('abort', listener);
    }
    entry.items.add(item);
  }

  delete(signal: AbortSignal, item: Item): void {
    const entry = this.watched.get(signal);
    entry?.items.delete(item);
    if (entry?.items.size === 0) {
      signal.removeEventListener('abort', entry.listener);
      this.watched.delete(signal);
    }
  }
}

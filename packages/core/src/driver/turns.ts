/** Runs tasks that share a key one after another, in the order they came. */
export class Turns {
  readonly #last = new Map<string, Promise<unknown>>();

  /** Runs `task` once every earlier task with this key has settled. */
  take<T>(key: string, task: () => Promise<T>): Promise<T> {
    const result = this.#last.get(key)?.then(task) ?? task();
    const leave = (): void => {
      if (this.#last.get(key) === settled) this.#last.delete(key);
    };
    const settled = result.then(leave, leave);
    this.#last.set(key, settled);
    return result;
  }

  /** Runs `task` in a turn of each key. Taking them in one order rules out a deadlock. */
  takeAll<T>(keys: readonly string[], task: () => Promise<T>): Promise<T> {
    const [first, ...rest] = [...new Set(keys)].sort();
    return first === undefined ? task() : this.take(first, () => this.takeAll(rest, task));
  }

  /** Settles once every task that has been handed in so far has. */
  async idle(): Promise<void> {
    await Promise.all(this.#last.values());
  }
}

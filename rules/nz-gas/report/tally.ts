const compare = (a: unknown = '', b: unknown = ''): number =>
  Number(String(a) > String(b)) - Number(String(a) < String(b));

/** Sorts by each key in turn, as text, with a missing value first. */
export function byKeys<T>(...keys: (keyof T)[]): (a: T, b: T) => number {
  return (a, b) => keys.reduce((order, key) => order || compare(a[key], b[key]), 0);
}

/** Counts how often each combination of values is seen. */
export class Tally<Group extends object> {
  readonly #groups = new Map<string, Group & { count: number }>();

  add(group: Group): void {
    const key = Object.values(group).join();
    const seen = this.#groups.get(key);
    if (seen) seen.count += 1;
    else this.#groups.set(key, { ...group, count: 1 });
  }

  sortedBy(...keys: (keyof Group)[]): (Group & { count: number })[] {
    return [...this.#groups.values()].sort(byKeys<Group>(...keys));
  }
}

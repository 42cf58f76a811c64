/** The items that a message gives a value. A change leaves the others as they are. */
export function given<T extends object>(items: T): Partial<T> {
  return Object.fromEntries(Object.entries(items).filter(([, value]) => value !== undefined)) as Partial<T>;
}

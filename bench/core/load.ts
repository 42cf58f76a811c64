import pMap from 'p-map';

export interface Load {
  seconds: number;
  /** Of each call, in milliseconds. */
  waits: number[];
}

/** Makes one call for each item, by some callers who each wait for an answer before the next. */
export async function drive<T>(items: T[], callers: number, call: (item: T) => Promise<void>): Promise<Load> {
  const started = performance.now();
  const timed = async (item: T): Promise<number> => {
    const sent = performance.now();
    await call(item);
    return performance.now() - sent;
  };
  const waits = await pMap(items, timed, { concurrency: callers });
  return { seconds: (performance.now() - started) / 1000, waits };
}

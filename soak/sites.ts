import type { Gateway } from './gateway.ts';
import type { Icp, Mirn, Sites } from './model/story.ts';

/** Makes sandbox sites as they are needed, a batch at a time. */
export function sandboxSites(gateway: Gateway, batch: number): Sites {
  function supply<T>(path: string): () => Promise<T> {
    const spare: T[] = [];
    return async () => {
      if (spare.length === 0) {
        const order = { count: batch, retailer: 'RETA' };
        spare.push(...(await gateway.call<{ items: T[] }>('operator', 'POST', path, order)).items);
      }
      return spare.shift() as T;
    };
  }
  const mirnsOf = (region: string): (() => Promise<Mirn>) => supply(`/v1/sandbox/${region}/mirns`);
  const mirns = { wa: mirnsOf('wa'), sa: mirnsOf('sa'), vic: mirnsOf('vic') };
  return {
    icp: supply<Icp>('/v1/sandbox/nz/icps'),
    async mirn(region) {
      const { mirn, checksum } = await mirns[region]();
      return { mirn, checksum };
    },
  };
}

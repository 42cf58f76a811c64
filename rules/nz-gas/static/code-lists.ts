import type { ReferenceData } from '../../../schemas/core/reference.ts';
import type { StaticCode } from '../../../schemas/nz-gas/registry/reference.ts';
import { MAINTAINED_LISTS } from '../../../schemas/nz-gas/static/code-lists.ts';

export const sameCode = (a: string, b: string): boolean => a.toUpperCase() === b.toUpperCase();

/** One of SD-020's lists: the operator's entries, and each code it starts with that has none. */
export function codeListOf(refData: ReferenceData, type: StaticCode['type']): StaticCode[] {
  const entered = refData.staticCodes.filter((entry) => entry.type === type);
  const standing = Object.entries(MAINTAINED_LISTS[type].codes)
    .filter(([code]) => !entered.some((entry) => sameCode(entry.code, code)))
    .map(([code, description]) => ({ type, code, description }));
  return [...standing, ...entered];
}

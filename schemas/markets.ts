import { AU_GAS_LISTS } from './au-gas/reference.ts';
import { CORE_LISTS, documentOf } from './core/reference.ts';
import { NZ_GAS_LISTS } from './nz-gas/reference.ts';

/** A `market.json` for any of Linepack's markets. */
export const ReferenceData = documentOf({ ...CORE_LISTS, ...NZ_GAS_LISTS, ...AU_GAS_LISTS });
export type ReferenceData = import('./core/reference.ts').ReferenceData;

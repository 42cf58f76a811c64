import { AU_GAS_LISTS } from './au-gas/reference.ts';
import { Region } from './au-gas/registry/regions.ts';
import { AU_ROLES } from './au-gas/roles.ts';
import { participantIn } from './core/participants.ts';
import { CORE_LISTS, documentOf } from './core/reference.ts';
import { NZ_GAS } from './nz-gas/market.ts';
import { NZ_GAS_LISTS } from './nz-gas/reference.ts';
import { NZ_ROLES } from './nz-gas/roles.ts';

const participants = {
  ...CORE_LISTS.participants,
  entry: participantIn([{ id: NZ_GAS, ...NZ_ROLES }, ...Region.options.map((id) => ({ id, ...AU_ROLES }))]),
};

/** A `market.json` for any of Linepack's markets. */
export const ReferenceData = documentOf({ ...CORE_LISTS, participants, ...NZ_GAS_LISTS, ...AU_GAS_LISTS });
export type ReferenceData = import('./core/reference.ts').ReferenceData;

import type { z } from 'zod';
import { CORE_LISTS, type Fields, type ReferenceList } from '../../schemas/core/reference.ts';
import { NZ_GAS_LISTS } from '../../schemas/nz-gas/reference.ts';
import type { CodeList } from '../../schemas/nz-gas/static/owned-codes.ts';
import { without } from '../core/reference/corrections.ts';
import { allocationDateFaults, ownedCodeFaults, staticCodeFaults } from './static/entry-checks.ts';

const { gasGates, staticCodes, contracts, annualFactors } = NZ_GAS_LISTS;

const correctedContract = outdating(contracts.entry, 'level', () => ['gasGates', 'icps']);
const correctedGate = outdating(gasGates.entry, 'type', ({ type }) => {
  if (type === 'EN') return ['parent'];
  return type === 'UN' || type === 'OS' ? ['metering'] : [];
});
const ownedCodes = (name: CodeList) => ({ ...NZ_GAS_LISTS[name], faults: ownedCodeFaults(name) });

/** New Zealand's lists, with what must hold of their entries and corrections. */
export const OWN_LISTS = {
  ...NZ_GAS_LISTS,
  gasGates: { ...gasGates, faults: allocationDateFaults, corrected: correctedGate },
  staticCodes: { ...staticCodes, faults: staticCodeFaults },
  lossFactorCodes: ownedCodes('lossFactorCodes'),
  networkPriceCodes: ownedCodes('networkPriceCodes'),
  meteringPriceCodes: ownedCodes('meteringPriceCodes'),
  contracts: { ...contracts, corrected: correctedContract },
  annualFactors: { ...annualFactors, corrected: correctedFactor },
} satisfies Record<string, ReferenceList>;

/** All that New Zealand's rules read. */
export const NZ_LISTS = { ...CORE_LISTS, ...OWN_LISTS };

/** If a correction changes `field`, drops the stored fields that made sense only with its old value. */
function outdating(schema: z.ZodObject, field: string, outdated: (stored: Fields) => string[]) {
  return (whole: Fields, stored: Fields, named: Fields): Fields => {
    const changes = field in named && schema.shape[field].safeParse(named[field]).data !== stored[field];
    return changes ? { ...without(whole, outdated(stored)), ...named } : whole;
  };
}

function correctedFactor(whole: Fields, stored: Fields, named: Fields): Fields {
  // A factor alone is the usual correction, and sending it twice must not take away its gas year's end.
  const entry: Fields = 'g1m' in named ? whole : { ...stored, ...named };
  // Determining the factors again must not undo a correction.
  const differs = Number(entry.aufg) !== Number(stored.aufg) || Boolean(entry.g1m) !== stored.g1m;
  return entry.calculated && differs ? { entered: true, ...entry } : entry;
}

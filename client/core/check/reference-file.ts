import { readJson } from '../../../rules/core/files/json.ts';
import { amendReferenceData } from '../../../rules/core/reference/check.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { listsOf } from '../../../schemas/core/market.ts';
import { storedReferenceData } from '../../../schemas/core/reference.ts';
import type { CheckOptions, FileCheck } from './hooks.ts';

/** A `market.json` may add to reference data that is not at hand, and then an unknown code is only a warning. */
export function checkReferenceFile(bytes: Uint8Array, { markets, refData }: CheckOptions): FileCheck {
  const json = readJson(bytes);
  const lists = listsOf(markets);
  const amended = json.ok
    ? amendReferenceData(lists, refData ?? storedReferenceData(lists), json.value)
    : json;
  const found = amended.ok ? [] : amended.faults;
  const doubtful = ({ code }: Fault): boolean => !refData && code === GENERAL_FAULTS.unknownReference.code;
  return {
    kind: 'reference-data',
    type: 'market.json',
    sender: null,
    records: json.ok
      ? Object.values(json.value as object)
          .filter(Array.isArray)
          .flat().length
      : 0,
    faults: found.filter((each) => !doubtful(each)),
    warnings: found.filter(doubtful),
  };
}

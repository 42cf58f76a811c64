import { decodeText } from '../../../rules/core/files/decode.ts';
import { readJson } from '../../../rules/core/files/json.ts';
import { amendReferenceData } from '../../../rules/core/reference/check.ts';
import { protocolOfText } from '../../../rules/nz-gas/exchange/check.ts';
import { partsOf } from '../../../rules/nz-gas/exchange/name.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { listsOf } from '../../../schemas/core/market.ts';
import { ReferenceData } from '../../../schemas/markets.ts';
import type { CheckOptions, FileCheck } from './verdict.ts';

/** JSON that starts with one of the lists, or that is not for the exchange. EIEP14B has `retailers` too. */
export function isReferenceFile(name: string, bytes: Uint8Array): boolean {
  const text = decodeText(bytes);
  const start = text.ok && /^\s*\{\s*(?:"(\w+)")?/.exec(text.value);
  if (!start) return false;
  return (
    Object.keys(ReferenceData.shape).some((list) => list === start[1]) ||
    !(partsOf(name) || protocolOfText(text.value))
  );
}

/** A `market.json` may add to reference data that is not at hand, and then an unknown code is only a warning. */
export function checkReferenceFile(bytes: Uint8Array, { markets, refData }: CheckOptions): FileCheck {
  const json = readJson(bytes);
  const amended = json.ok
    ? amendReferenceData(listsOf(markets), refData ?? ReferenceData.parse({}), json.value)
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

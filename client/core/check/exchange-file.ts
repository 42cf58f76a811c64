import { checkEiepFile } from '../../../rules/nz-gas/exchange/check.ts';
import { checkName, partsOf } from '../../../rules/nz-gas/exchange/name.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { ReferenceData } from '../../../schemas/markets.ts';
import { EXCHANGE_FAULTS } from '../../../schemas/nz-gas/exchange/faults.ts';
import { NZ_EXCHANGE } from '../../../schemas/nz-gas/exchange/kind.ts';
import type { CheckOptions, FileCheck } from './verdict.ts';

const TYPES = { EIEP1: 'EIEP1', EIEP14B: 'EIEP14B', default: 'retailer default' };

/** GIEP passes on any content under a sound name. A file that has no such name yet is only warned of it. */
export function checkExchangeFile(
  name: string,
  bytes: Uint8Array,
  { sender, refData }: CheckOptions,
  today: IsoDate,
): FileCheck {
  const named = checkName(name, sender ?? '', refData ?? ReferenceData.parse({}), today);
  const ofName = (named.ok ? [] : named.faults).filter(
    ({ code }) => refData || code !== EXCHANGE_FAULTS.unknownRecipient.code,
  );
  const { protocol, records, faults, warnings } = checkEiepFile(bytes, name);
  const [refusing, warning] = partsOf(name) ? [ofName, []] : [[], ofName];
  return {
    kind: NZ_EXCHANGE,
    type: protocol ? TYPES[protocol] : 'GIEP',
    sender: sender ?? null,
    records,
    faults: [...refusing, ...(protocol ? faults : [])],
    warnings: [...warning, ...(protocol ? warnings : faults)],
  };
}

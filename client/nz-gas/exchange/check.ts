import { checkEiepFile } from '../../../rules/nz-gas/exchange/check.ts';
import { checkName, partsOf } from '../../../rules/nz-gas/exchange/name.ts';
import { NZ_LISTS } from '../../../rules/nz-gas/reference.ts';
import { nzTime } from '../../../rules/nz-gas/time.ts';
import { storedReferenceData } from '../../../schemas/core/reference.ts';
import { EXCHANGE_FAULTS } from '../../../schemas/nz-gas/exchange/faults.ts';
import { NZ_EXCHANGE } from '../../../schemas/nz-gas/exchange/kind.ts';
import type { CheckOptions, FileCheck } from '../../core/check/hooks.ts';

const TYPES = { EIEP1: 'EIEP1', EIEP14B: 'EIEP14B', default: 'retailer default' };

/** GIEP passes on any content that is well named, so unknown content is only a warning. So is a name that does not follow the convention at all. */
export function checkExchangeFile(
  name: string,
  bytes: Uint8Array,
  { sender, refData }: CheckOptions,
): FileCheck {
  const named = checkName(
    name,
    sender ?? '',
    refData ?? storedReferenceData(NZ_LISTS),
    nzTime(new Date()).date,
  );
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

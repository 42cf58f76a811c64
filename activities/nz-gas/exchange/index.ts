import { NZ_EXCHANGE } from '../../../schemas/nz-gas/exchange/kind.ts';
import type { WithFailures } from '../../core/failures/hooks.ts';
import { type Dependencies, decideNext } from '../../core/transaction.ts';
import { transferFile } from './transfer.ts';
import type { NzExchangeActivities } from './types.ts';

export function nzExchangeActivities(dependencies: Dependencies): WithFailures<NzExchangeActivities> {
  return {
    failures: { kinds: [NZ_EXCHANGE], decide: 'transferNextFile' },

    transferNextFile: decideNext(dependencies, { kind: NZ_EXCHANGE, lock: 'GIEP outbox' }, transferFile),
  };
}

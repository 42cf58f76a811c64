import { NZ_EXCHANGE } from '../../schemas/nz-exchange/kind.ts';
import type { Process } from '../process.ts';

export const nzExchange: Process = { kind: NZ_EXCHANGE, right: 'service', acknowledge: () => [] };

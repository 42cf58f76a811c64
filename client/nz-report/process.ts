import { NZ_REPORT } from '../../schemas/nz-report/kind.ts';
import type { Process } from '../process.ts';

export const nzReport: Process = { kind: NZ_REPORT, right: 'operations', acknowledge: () => [] };

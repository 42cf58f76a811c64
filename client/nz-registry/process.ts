import { NZ_REGISTRY } from '../../schemas/nz-registry/kind.ts';
import type { Process } from '../process.ts';

export const nzRegistry: Process = { kind: NZ_REGISTRY, right: 'maintenance', acknowledge: () => [] };

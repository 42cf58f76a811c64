import { NZ_NOTIFICATION } from '../../schemas/nz-notification/kind.ts';
import type { Process } from '../process.ts';

export const nzNotification: Process = { kind: NZ_NOTIFICATION, right: 'supervisor', acknowledge: () => [] };

import type { Eiep6Type } from '../../../schemas/service-request/nz/messages.ts';
import type { RequestRules } from '../step.ts';
import { decideRequest } from './request.ts';
import { decideUpdate } from './update.ts';

export const NZ_RULES = {
  SVFAULT: decideRequest,
  RESFLT: decideUpdate,
  SVREQST: decideRequest,
  SVUPDATE: decideUpdate,
} satisfies Record<Eiep6Type, unknown> as RequestRules;

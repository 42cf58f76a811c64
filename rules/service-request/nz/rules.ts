import type { RequestRules } from '../step.ts';

export const NZ_RULES: RequestRules = {};

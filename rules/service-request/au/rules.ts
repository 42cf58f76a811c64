import type { RequestRules } from '../step.ts';

export const AU_RULES: RequestRules = {};

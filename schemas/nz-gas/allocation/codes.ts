import type { Role } from '../../core/participants.ts';

export const NZ_ALLOCATION = 'nz-allocation';

/** The codes that file headers use (section 7.3). */
export const AGENT = 'ALLA';
export const ALL_PARTICIPANTS = 'APAR';
export const INDUSTRY_BODY = 'GICX';
export const WEBSITE = 'GASW';

/** Those who do the allocation agent's work. */
export const AGENT_ROLES: readonly Role[] = ['operator', 'allocationAgent'];

/** Those who see every retailer's figures. */
export const ANALYSTS: readonly Role[] = [...AGENT_ROLES, 'industryBody'];

/** The stages that every month goes through, in order. */
export const TIMETABLED_STAGES = ['initial', 'interim', 'final'] as const;
export type TimetabledStage = (typeof TIMETABLED_STAGES)[number];

export const STAGES = [...TIMETABLED_STAGES, 'special'] as const;
export type Stage = (typeof STAGES)[number];

export const STAGE_LETTERS = { initial: 'I', interim: 'M', final: 'F', special: 'S' } as const;

export type Group = '1' | '2' | '3' | '4' | '5' | '6';

/** Groups 1 and 2 are metered daily. */
export const isTimeOfUse = (group: Group): boolean => group <= '2';

/** Groups 4 and 6 are submitted as one figure for the month. */
export const isMonthly = (group: Group): boolean => group === '4' || group === '6';

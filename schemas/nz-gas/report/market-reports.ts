import { z } from 'zod';
import { layout } from '../../core/layouts/layout.ts';
import { OPERATOR } from '../../core/participants.ts';
import { icp } from '../registry/icp.ts';
import { Round } from './criteria.ts';
import { GAS_GATE_TABLE, shortMonth, TRADING } from './gas-gates.ts';
import { OWNERS, report } from './report.ts';
import * as statistics from './statistics.ts';

const PARTICIPANTS = [...OWNERS, 'industryBody'] as const;

const monthlyStatistics = {
  code: 'PR-070',
  criteria: Round,
  schedule: { on: 'firstBusinessDay', to: PARTICIPANTS, alike: true },
  headings: true,
} as const;

const attributes = {
  code: 'PR-250',
  criteria: Round,
  schedule: { on: 'daily', to: ['industryBody'], alike: true },
} as const;

/** The reports on the market as a whole. */
export const MARKET_REPORTS = {
  'PR-070/icps': report({
    ...monthlyStatistics,
    title: 'Monthly statistics: ICPs by status',
    fileType: 'RSSTATICPS',
    layout: () => statistics.ICP_STATISTICS,
  }),
  'PR-070/activity': report({
    ...monthlyStatistics,
    title: 'Monthly statistics: activity',
    fileType: 'RSSTATACTY',
    layout: () => statistics.ACTIVITY_STATISTICS,
  }),
  'PR-120': report({
    code: 'PR-120',
    title: 'Gas gate table',
    fileType: 'RSGASGATES',
    criteria: z.strictObject({}),
    layout: () => GAS_GATE_TABLE,
    onDemand: [...PARTICIPANTS, 'allocationAgent', OPERATOR],
    schedule: {
      on: 'firstBusinessDay',
      to: [...PARTICIPANTS, 'allocationAgent'],
      criteria: () => ({}),
      alike: true,
    },
  }),
  'PR-170': report({
    code: 'PR-170',
    title: 'Ready ICPs that expect you',
    fileType: 'RSREADYICP',
    criteria: Round,
    layout: () => layout('', { icp }),
    schedule: { on: 'sunday', to: ['retailer'], unlessEmpty: true },
  }),
  'PR-190': report({
    code: 'PR-190',
    title: 'Cost allocation',
    fileType: 'RSCOSTALLOC',
    criteria: Round,
    layout: () => statistics.COST_ALLOCATION,
    schedule: { on: 'secondBusinessDay', to: ['retailer', 'industryBody'], alike: true },
  }),
  'PR-220': report({
    code: 'PR-220',
    title: 'Gas gate trading',
    fileType: 'RSAUGASGTE',
    criteria: Round,
    layout: () => TRADING,
    schedule: { on: 'firstBusinessDay', to: ['allocationAgent', 'industryBody'], alike: true },
    reference: ({ to }) => `Consumption period ${shortMonth(to)}`,
  }),
  'PR-230': report({
    code: 'PR-230',
    title: 'GIEP statistics',
    fileType: 'RMSTATGIEP',
    criteria: Round,
    layout: () => statistics.GIEP_STATISTICS,
    schedule: { on: 'firstDay', to: ['industryBody'], alike: true },
    headings: true,
    reference: ({ to }) => `GIEP Stats report for ${to.slice(5, 7)}${to.slice(0, 4)}`,
  }),
  'PR-250/summary': report({
    ...attributes,
    title: 'ICP summary by attributes',
    fileType: 'RSICPATTS',
    layout: () => statistics.ATTRIBUTE_SUMMARY,
    reference: () => 'ICP Summary by ICP attributes',
  }),
  'PR-250/list': report({
    ...attributes,
    title: 'ICP list by attributes',
    fileType: 'RSICPATTL',
    layout: () => statistics.ATTRIBUTE_LIST,
    reference: () => 'ICP List by ICP attributes',
  }),
};

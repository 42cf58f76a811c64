import { OVERSEERS, type Role } from '../../core/participants.ts';
import {
  CurrentDetailsCriteria,
  EventDetailCriteria,
  IcpListCriteria,
  type Round,
  SnapshotCriteria,
} from './criteria.ts';
import { EVENT_DETAIL, EVENT_DETAIL_FILE_TYPE, OLD_EVENT_DETAIL } from './event-detail.ts';
import { currentDetailsLayout, icpListLayout, snapshotLayout } from './icp-list.ts';
import { OWNERS, type Report, report } from './report.ts';

const AUDIENCE = [...OWNERS, ...OVERSEERS];

const ICP_LIST: Pick<Report<IcpListCriteria>, 'criteria' | 'layout'> = {
  criteria: IcpListCriteria,
  layout: ({ address }, version) => icpListLayout(address === 'Y', version),
};

/** PR-020 is PR-010 with set criteria, once for each role that a participant holds. */
const monthlyList = (letter: string, to: Role, whose: string, criteria: (round: Round) => object) =>
  report({
    ...ICP_LIST,
    code: 'PR-020',
    title: `Monthly ICP list: ${whose}`,
    fileType: `RSICPMONTH${letter}`,
    schedule: {
      on: 'firstBusinessDay',
      to: [to],
      criteria: (round) => ({ ...criteria(round), decommissioned: 'N' }),
    },
  });

const ownersList = (role: string, to: Role, whose: string) =>
  monthlyList(role, to, whose, ({ from, to }) => ({ from, to, role }));

/** The reports that list ICPs or their events. */
export const ICP_REPORTS = {
  'PR-010': report({
    ...ICP_LIST,
    code: 'PR-010',
    title: 'ICP list',
    fileType: 'RSICPLIST',
    onDemand: [...AUDIENCE, 'allocationAgent'],
  }),
  'PR-020/retailer': ownersList('R', 'retailer', 'retailer'),
  'PR-020/distributor': ownersList('D', 'distributor', 'distributor'),
  'PR-020/meter-owner': ownersList('M', 'meterOwner', 'meter owner'),
  'PR-020/all': monthlyList('A', 'industryBody', 'all ICPs', ({ to }) => ({
    from: to,
    to,
    address: 'Y',
    version: 'new',
  })),
  'PR-030': report({
    code: 'PR-030',
    title: 'ICP event detail',
    fileType: EVENT_DETAIL_FILE_TYPE,
    criteria: EventDetailCriteria,
    layout: (_, version) => (version === 'new' ? EVENT_DETAIL : OLD_EVENT_DETAIL),
    onDemand: AUDIENCE,
  }),
  'PR-140': report({
    code: 'PR-140',
    title: 'Current details',
    fileType: 'RSCURRENT',
    criteria: CurrentDetailsCriteria,
    layout: ({ fields }) => currentDetailsLayout(fields),
    onDemand: AUDIENCE,
    onlineOnly: true,
  }),
  'PR-160': report({
    code: 'PR-160',
    title: 'ICP snapshot',
    fileType: 'RSSNAPSHOT',
    criteria: SnapshotCriteria,
    layout: (_, version) => snapshotLayout(version),
    onDemand: AUDIENCE,
  }),
};

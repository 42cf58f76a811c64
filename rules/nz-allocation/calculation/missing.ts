import { AGENT } from '../../../schemas/nz-allocation/codes.ts';
import { distinct, groupBy } from '../../lists.ts';
import { isNewcomer } from '../newcomers.ts';
import type { Setting } from '../setting.ts';
import type { Survey, Surveyed } from './completeness.ts';
import type { Consumption } from './figures.ts';

/** GAP040's details of missing information. */
export interface Missing {
  /** Who should have sent it. */
  participant: string;
  detail: string;
  /** The retailer is new to the gate, and so owes nothing for the initial allocation. */
  newcomer: boolean;
  /** It is not missing, but there twice. */
  contested?: boolean;
}

export function missingAt(setting: Setting, { gate, absences, injection }: Survey): Missing[] {
  const consumption = absences.map(({ retailer, icp, monthly, daily }): Missing => {
    const outcome = monthly.length + daily.length > 0 ? 'estimated from last month' : 'taken as zero';
    return {
      participant: retailer,
      detail: `No consumption ${icp ? `for ICP ${icp} ` : ''}at ${gate.code}; ${outcome}`,
      newcomer: !icp && isNewcomer(setting, retailer, gate.code),
    };
  });
  const owed = injection.flatMap(({ lacking }) => lacking.filter(({ metered }) => metered));
  const injections = [...groupBy(owed, (feed) => feed)].map(([feed, days]) => ({
    participant: feed.tso ?? gate.tso ?? AGENT,
    detail: `No injection at ${feed.code} for ${days.length} of ${setting.days.length} days; estimated`,
    newcomer: false,
  }));
  return [...consumption, ...injections];
}

export function unplacedIcp({ retailer, icp }: Surveyed['unplaced'][number]): Missing {
  return {
    participant: retailer,
    detail: `No consumption for ICP ${icp}, which has an ICP contract; nothing to estimate from`,
    newcomer: false,
  };
}

/** An ICP that two retailers submitted for one day is allocated to both, since nothing says which is right. */
export function contestedIcps(consumption: Consumption[]): Missing[] {
  return [...groupBy(consumption, ({ icp }) => icp)].flatMap(([icp, figures]) => {
    if (!icp || figures.every(({ retailer }) => retailer === figures[0].retailer)) return [];
    const used = figures.filter(({ mj }) => mj !== 0n);
    const contested = [...groupBy(used, ({ day }) => day).values()].filter((claims) => claims.length > 1);
    const detail = `ICP ${icp} was also submitted by another retailer for ${contested.length} of its days`;
    const retailers = distinct(contested.flat().map(({ retailer }) => retailer)).sort();
    return retailers.map((participant) => ({ participant, detail, newcomer: false, contested: true }));
  });
}

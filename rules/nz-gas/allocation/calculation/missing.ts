import { AGENT } from '../../../../schemas/nz-gas/allocation/codes.ts';
import { groupBy, sortedGroups } from '../../../core/lists.ts';
import { holdsRole } from '../../roles.ts';
import { isNewcomer } from '../newcomers.ts';
import { gateOn, type Setting } from '../setting.ts';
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
  const owed = injection.flatMap(({ lacking }, index) =>
    lacking
      .filter(({ metered }) => metered)
      .map(({ code, tso = gateOn(setting, gate.code, index)?.tso }) => ({
        code,
        participant: tso && holdsRole(setting.refData, tso, 'tso', setting.days[index] ?? '') ? tso : AGENT,
      })),
  );
  const injections = [...groupBy(owed, (each) => `${each.code} ${each.participant}`).values()].map(
    (days) => ({
      participant: days[0].participant,
      detail: `No injection at ${days[0].code} for ${days.length} of ${setting.days.length} days; estimated`,
      newcomer: false,
    }),
  );
  return [...consumption, ...injections];
}

export function unplacedIcp({ retailer, icp }: Surveyed['unplaced'][number]): Missing {
  return {
    participant: retailer,
    detail: `No consumption for ICP ${icp}, which has an ICP contract; nothing to estimate from`,
    newcomer: false,
  };
}

/** The figures of each ICP and day for which two retailers both submitted gas. */
export function contestedFigures(consumption: Consumption[]): Consumption[] {
  return [...groupBy(consumption, ({ icp }) => icp)].flatMap(([icp, figures]) => {
    if (!icp || figures.every(({ retailer }) => retailer === figures[0].retailer)) return [];
    const used = figures.filter(({ mj }) => mj !== 0n);
    return [...groupBy(used, ({ day }) => day).values()].filter((claims) => claims.length > 1).flat();
  });
}

/** An ICP that two retailers submitted for one day is allocated to both, since nothing says which is right. */
export function contestedIcps(contested: Consumption[]): Missing[] {
  return sortedGroups(contested, ({ icp = '', retailer }) => [icp, retailer]).map((own) => ({
    participant: own[0].retailer,
    detail: `ICP ${own[0].icp} was also submitted by another retailer for ${own.length} of its days`,
    newcomer: false,
    contested: true,
  }));
}

import { and, eq, gte, inArray, isNull, lte, or, type SQL, sql } from 'drizzle-orm';
import type { ComplianceCriteria, ComplianceItem } from '../../../schemas/nz-gas/switch/compliance.ts';
import { isBreached } from '../../core/cases/deadlines.ts';
import { cases, deadlines } from '../../core/cases/tables.ts';
import type { Db } from '../../core/connection.ts';
import { switches } from './tables.ts';

const otherParty = sql<string>`case when ${deadlines.owedBy} = ${switches.oldRetailer}
  then ${switches.newRetailer} else ${switches.oldRetailer} end`;

/** Messages still owed, and the breaches judged on receipt of switches still in progress. */
const isCurrent = and(
  sql`${cases.open}`,
  or(
    and(isNull(deadlines.settledAt), sql`not ${deadlines.suspended}`),
    and(isNull(deadlines.term), isBreached, inArray(switches.progress, ['requested', 'accepted'])),
  ),
);

function involving({ retailer, party }: ComplianceCriteria): SQL | undefined {
  if (!retailer) return undefined;
  return or(
    party === 'other' ? undefined : inArray(deadlines.owedBy, retailer),
    party === 'self' ? undefined : inArray(otherParty, retailer),
  );
}

/** The deadlines that a PR-040 report selects from. */
export async function complianceItems(
  db: Db,
  period: 'historical' | 'current',
  criteria: ComplianceCriteria,
): Promise<ComplianceItem[]> {
  const { switchType, breachType, from, to } = criteria;
  return db
    .select({
      icp: switches.icp,
      switchType: switches.switchType,
      noticeOn: switches.noticeOn,
      otherParty,
      deadline: deadlines,
    })
    .from(deadlines)
    .innerJoin(switches, eq(switches.caseId, deadlines.caseId))
    .innerJoin(cases, eq(cases.id, deadlines.caseId))
    .where(
      and(
        period === 'historical' ? isBreached : isCurrent,
        involving(criteria),
        switchType && eq(switches.switchType, switchType),
        breachType && eq(deadlines.type, breachType),
        from ? gte(deadlines.dueDate, from) : undefined,
        to ? lte(deadlines.dueDate, to) : undefined,
      ),
    );
}

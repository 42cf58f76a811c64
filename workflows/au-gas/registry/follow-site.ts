import { proxyLocalActivities } from '@temporalio/workflow';
import type { SiteActivities } from '../../../activities/au-gas/registry/types.ts';
import type { Standing } from '../../../schemas/core/cases/standing.ts';
import { followCases } from '../../core/cases/follow-cases.ts';
import type { OpenCase } from '../../core/cases/open-case.ts';
import { RECORD_KEEPING } from '../../core/cases/record-keeping.ts';

/** Waits for the case to leave its stage, and has the rules act on each named period that ends first. */
export type WaitOut<Period extends string> = (...periods: Period[]) => Promise<void>;

/** The body of the workflow of one process at one MIRN. */
export function followSite<Stage extends string, Period extends string = never>(
  { kind, mirn, carried }: { kind: string; mirn: string; carried: Standing<Stage> | undefined },
  protocol: (current: OpenCase<Stage, Period>, waitOut: WaitOut<Period>) => Promise<void>,
): Promise<void> {
  const { applySiteMessage, endSitePeriod, readSiteCases } =
    proxyLocalActivities<SiteActivities<Stage>>(RECORD_KEEPING);
  const activities = {
    applyMessage: (_: string, messageId: number) => applySiteMessage(kind, mirn, messageId),
    read: () => readSiteCases(kind, mirn),
  };
  return followCases<Stage, Period>({ subject: mirn, activities, carried }, (current) =>
    protocol(current, (...periods) =>
      current.expect(periods, (_mirn, _caseId, firedAt) => endSitePeriod(kind, mirn, firedAt)),
    ),
  );
}

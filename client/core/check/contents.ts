import { settingOf } from '../../../rules/nz-gas/allocation/setting.ts';
import { actsForAgent } from '../../../rules/nz-gas/allocation/submissions/arrival.ts';
import { checkSubmission } from '../../../rules/nz-gas/allocation/submissions/check.ts';
import { ABOUT_TRADING } from '../../../rules/nz-gas/allocation/submissions/decide.ts';
import { eventFaults } from '../../../rules/nz-gas/registry/event-checks.ts';
import { profileFaults } from '../../../rules/nz-gas/registry/reference-checks.ts';
import type { ReportRequest } from '../../../rules/nz-gas/report/read-file.ts';
import { type Asked, checkRequest } from '../../../rules/nz-gas/report/request.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Arrival } from '../../../schemas/core/messages.ts';
import type { Caller } from '../../../schemas/core/participants.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { ReferenceData } from '../../../schemas/markets.ts';
import { NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import type { Submission } from '../../../schemas/nz-gas/allocation/submissions.ts';
import { NewEvent, VISIBLE_TYPES } from '../../../schemas/nz-gas/registry/events.ts';
import { NZ_REGISTRY } from '../../../schemas/nz-gas/registry/kind.ts';
import { NZ_REPORT } from '../../../schemas/nz-gas/report/kind.ts';
import type { Body } from '../../../schemas/nz-gas/switch/messages.ts';
import type { Findings } from './verdict.ts';

/** What the rules would go on to find in a message that passed the door, as far as they need no register. */
export function contentFindings(
  { type, body }: Arrival,
  kind: string | null,
  sender: Caller,
  today: IsoDate,
  refData?: ReferenceData,
): Findings {
  if (body && kind === NZ_ALLOCATION) return submissionFindings(body as Submission, sender, refData);
  if (body && kind === NZ_REPORT)
    return { faults: requestFaults(body as ReportRequest, sender, today, refData), warnings: [] };
  if (!body || !refData) return { faults: [], warnings: [] };
  if (kind === NZ_REGISTRY) return { faults: maintenanceFaults(body, sender.code, refData), warnings: [] };
  const faults =
    type === 'GNT' ? profileFaults(refData, today, sender.code, (body as Body<'GNT'>).profileCode) : [];
  return { faults, warnings: [] };
}

function submissionFindings(submission: Submission, sender: Caller, refData?: ReferenceData): Findings {
  if (!refData) return { faults: submission.faults, warnings: [] };
  const tso = actsForAgent(sender) ? null : sender.code;
  const { faults, warnings } = checkSubmission(settingOf(refData, submission.period), submission, tso);
  const certain = ({ code }: Fault): boolean => !ABOUT_TRADING.includes(code);
  return { faults: faults.filter(certain), warnings: warnings.filter(certain) };
}

/** The day on which it will be sent is not known, so it is taken to be one that its dates allow. */
function requestFaults(
  { report, criteria }: ReportRequest,
  caller: Caller,
  today: IsoDate,
  refData?: ReferenceData,
): Fault[] {
  const asked = criteria as Asked;
  const checked = checkRequest(report, asked, {
    caller,
    refData: refData ?? ReferenceData.parse({}),
    now: new Date(),
    today: asked.from ?? asked.to ?? today,
  });
  const faults = checked.ok ? [] : checked.faults;
  return faults.filter(({ code }) => refData || code !== GENERAL_FAULTS.unknownReference.code);
}

/** A section that is no whole event, such as a reversal's, is completed from the register. */
function maintenanceFaults(body: object, owner: string, refData: ReferenceData): Fault[] {
  return VISIBLE_TYPES.flatMap((type) => {
    const { eventDate, userReference, ...given } =
      (body as Record<string, Record<string, unknown>>)[type] ?? {};
    const values = type === 'retailer' ? { ...given, retailer: owner } : given;
    const event =
      Object.keys(given).length > 0 &&
      NewEvent.safeParse({ type, eventDate, owner, values, userReference }).data;
    const faults = event ? eventFaults(event, refData) : [];
    return faults.map((found) => ({ ...found, field: found.field?.replace('values', type) ?? null }));
  });
}

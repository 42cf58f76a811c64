import type { Db } from '../../../db/core/connection.ts';
import { type Suspect, suspectById, suspectsAt } from '../../../db/core/failures/suspects.ts';
import { nextParts } from '../../../db/core/inbox/parts.ts';
import { SITE_PROCESSES } from '../../../rules/au-gas/registry/processes.ts';
import { AU_DISCOVERY } from '../../../schemas/au-gas/discovery/kind.ts';
import { AU_EXCHANGE } from '../../../schemas/au-gas/exchange/kind.ts';
import { AU_METER_DATA } from '../../../schemas/au-gas/registry/site.ts';
import { AU_ROLR } from '../../../schemas/au-gas/rolr/event.ts';
import { SERVICE_REQUEST } from '../../../schemas/core/service-request/request.ts';
import { NZ_ALLOCATION } from '../../../schemas/nz-gas/allocation/codes.ts';
import { NZ_EXCHANGE } from '../../../schemas/nz-gas/exchange/kind.ts';
import { NZ_REGISTRY, NZ_REGISTRY_FILE } from '../../../schemas/nz-gas/registry/kind.ts';
import { NZ_REPORT } from '../../../schemas/nz-gas/report/kind.ts';
import { NZ_STATIC } from '../../../schemas/nz-gas/static/kind.ts';
import { NZ_SWITCH } from '../../../schemas/nz-gas/switch/switch.ts';
import type { Activities } from '../types.ts';

const AT_ICP = [NZ_REGISTRY, NZ_SWITCH];
const AT_MIRN = SITE_PROCESSES.map(({ kind }) => kind);
const ROWS = 500;

type Find<Args extends unknown[]> = (db: Db, ...args: Args) => Promise<Suspect[]>;

const at =
  (...kinds: string[]) =>
  (db: Db, subject: string) =>
    suspectsAt(db, kinds, [subject]);
const atMirn = (db: Db, _kind: string, mirn: string) => suspectsAt(db, AT_MIRN, [mirn]);
const atRowsOf = (kinds: string[]) => async (db: Db, id: number) =>
  suspectsAt(
    db,
    kinds,
    (await nextParts(db, id, ROWS)).map(({ subject }) => subject),
  );
const none = async (): Promise<Suspect[]> => [];

/** For each activity that is retried for ever, the messages that it decides, any of which may be why it fails. */
export const SUSPECTS: { [Name in keyof Activities]?: Find<Parameters<Activities[Name]>> } = {
  applySwitchMessage: at(...AT_ICP),
  recordSwitchBreach: at(...AT_ICP),
  readSwitches: none,
  maintainIcp: at(...AT_ICP),
  applyMaintenanceRows: atRowsOf(AT_ICP),
  acknowledgeMaintenanceFile: suspectById,
  applyCodeFile: at(NZ_STATIC),
  transferNextFile: at(NZ_EXCHANGE),
  acceptReportRequests: at(NZ_REPORT),
  findDueReports: none,
  applySubmission: at(NZ_ALLOCATION),
  recordLate: at(NZ_ALLOCATION),
  queueRun: at(NZ_ALLOCATION),
  readCycle: none,
  followTimetable: none,
  applySiteMessage: atMirn,
  endSitePeriod: atMirn,
  readSiteCases: none,
  loadReads: atRowsOf(AT_MIRN),
  answerMeterData: suspectById,
  applyRequestMessage: at(SERVICE_REQUEST, ...AT_MIRN),
  recordMissedDuty: at(SERVICE_REQUEST, ...AT_MIRN),
  readRequests: none,
  answerEnquiries: at(AU_DISCOVERY),
  passOnExchange: at(AU_EXCHANGE),
  applyRolrMessage: at(AU_ROLR),
  readRolrEvents: none,
  settleOpenTransfers: none,
  moveCustomers: none,
  moveRemainingCustomers: none,
  issueRolrFiles: none,
  recordRolrBreaches: none,
};

/** Decides a message that has no undecided one before it, and so no other. */
export function decideAlone(activities: Activities, { id, kind, subject }: Suspect): Promise<unknown> {
  if (AT_ICP.includes(kind)) return activities.maintainIcp(subject, id);
  // Asking as no process has every workflow whose case moves woken.
  if (AT_MIRN.includes(kind)) return activities.applySiteMessage('', subject, id);
  if (kind === NZ_REGISTRY_FILE) return activities.acknowledgeMaintenanceFile(id);
  if (kind === AU_METER_DATA) return activities.answerMeterData(id);
  const decide = {
    [NZ_STATIC]: activities.applyCodeFile,
    [NZ_EXCHANGE]: activities.transferNextFile,
    [NZ_REPORT]: activities.acceptReportRequests,
    [NZ_ALLOCATION]: activities.applySubmission,
    [SERVICE_REQUEST]: activities.applyRequestMessage,
    [AU_DISCOVERY]: activities.answerEnquiries,
    [AU_EXCHANGE]: activities.passOnExchange,
    [AU_ROLR]: activities.applyRolrMessage,
  }[kind];
  return decide ? decide(subject, id) : Promise.resolve();
}

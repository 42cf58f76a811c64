import type { Readable } from 'node:stream';
import { SNAPSHOT } from '../../../db/core/connection.ts';
import { recordsIn } from '../../../db/nz-gas/report/records.ts';
import { countEnquiry } from '../../../db/nz-gas/report/statistics.ts';
import { checkRequest } from '../../../rules/nz-gas/report/request.ts';
import { envelopeOf, writeReport } from '../../../rules/nz-gas/report/write.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { REPORT_FAULTS } from '../../../schemas/nz-gas/report/faults.ts';
import type { Format } from '../../../schemas/nz-gas/report/report.ts';
import { REGISTRY_REPORTS, type ReportName } from '../../../schemas/nz-gas/report/reports.ts';
import { KeyedMutex } from '../../core/keyed-mutex.ts';
import { Refusal } from '../../core/refusal.ts';
import { inNz, type Session } from '../session.ts';
import { spool } from './spool.ts';

const FORBIDDING: string[] = [GENERAL_FAULTS.forbidden.code, REPORT_FAULTS.othersData.code];

/** A participant's reports run one at a time, so that it cannot take every database connection. */
const mutex = new KeyedMutex();

/** Runs a report on demand, with criteria that its schema has parsed. Read the content, or destroy it. */
export async function runRegistryReport(
  session: Session,
  name: ReportName,
  asked: object,
  wanted: Format,
): Promise<{ name: string; content: Readable }> {
  const { engine, store, caller, now, today } = inNz(session);
  const setting = { caller, refData: store.refData, now, today };
  const checked = checkRequest(name, asked, setting);
  if (!checked.ok) {
    const forbidden = checked.faults.some(({ code }) => FORBIDDING.includes(code));
    throw new Refusal(forbidden ? 'forbidden' : 'invalid', checked.faults);
  }
  const order = { name, criteria: checked.value };
  const format = wanted === 'csv' && REGISTRY_REPORTS[name].onlineOnly ? 'spreadsheet' : wanted;
  const { content, rowCount } = await mutex.take(`${store.id} ${caller.code}`, () =>
    engine.db.transaction(async (tx) => {
      const { body, rowCount } = writeReport(order, format, { ...setting, records: await recordsIn(tx) });
      return { content: await spool(body), rowCount };
    }, SNAPSHOT),
  );
  const { header, name: fileName } = envelopeOf(order, caller.code, rowCount(), now);
  if (format === 'csv') content.unshift(header);
  return {
    name: format === 'csv' ? fileName : fileName.replace(/txt$/, format === 'json' ? 'json' : 'csv'),
    content,
  };
}

/** Counts a search for an ICP, or a look at one, towards PR-070. */
export function noteEnquiry({ engine, today }: Session): Promise<void> {
  return countEnquiry(engine.db, today);
}

import type { Mail } from '../../../schemas/core/files.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { TIME_ZONES } from '../../../schemas/core/time.ts';
import type { FileVersion } from '../../../schemas/nz-gas/notification/preferences.ts';
import { REGISTRY } from '../../../schemas/nz-gas/registry/codes.ts';
import type { Format } from '../../../schemas/nz-gas/report/report.ts';
import { REGISTRY_REPORTS, type ReportName } from '../../../schemas/nz-gas/report/reports.ts';
import { writeRows } from '../../core/files/csv.ts';
import { timeName } from '../../core/files/names.ts';
import { headerLine } from '../registry/files.ts';
import { headingsOf, rowWriter } from './formats.ts';
import { QUERIES } from './queries.ts';
import type { Query, Run } from './run.ts';

interface Order {
  name: ReportName;
  criteria: object;
  /** From the header of the file that asked for it. */
  userReference?: string | null | undefined;
}

/** A report is written body first, because the registry's header counts the rows. */
interface Writing {
  body: AsyncIterable<string>;
  /** Known once the body has been read. */
  rowCount(): number;
}

export function writeReport({ name, criteria }: Order, format: Format, run: Run): Writing {
  const report = REGISTRY_REPORTS[name];
  let count = 0;
  async function* body(): AsyncGenerator<string> {
    const { version } = criteria as { version?: FileVersion };
    const layouts = report.layout(criteria, version ?? (await run.records.fileVersion(run.caller.code)));
    const write = rowWriter(layouts, format) as (row: object) => string;
    const separator = format === 'json' ? ',' : '';
    if (format === 'json')
      yield `${JSON.stringify({ code: report.code, title: report.title, runOn: run.today }).slice(0, -1)},"items":[`;
    else if (format === 'spreadsheet' || report.headings) {
      count += 1;
      yield writeRows([headingsOf(layouts)]);
    }
    for await (const rows of (QUERIES[name] as Query<object>)(criteria, run)) {
      if (rows.length > 0) yield (count > 0 ? separator : '') + rows.map(write).join(separator);
      count += rows.length;
    }
    if (format === 'json') yield ']}';
  }
  return { body: body(), rowCount: () => count };
}

/** The standard header (section 3.13), and what a mailbox says of the file. */
export function envelopeOf(
  { name, criteria, userReference }: Order,
  recipient: string,
  rowCount: number,
  sentAt: Date,
): Omit<Mail, 'content' | 'messageId'> & { header: string } {
  const { fileType, reference } = REGISTRY_REPORTS[name];
  const header = {
    fileType,
    sender: REGISTRY,
    recipient: recipient === OPERATOR ? REGISTRY : recipient,
    rowCount,
    userReference: userReference ?? reference?.(criteria),
  };
  const fileName = timeName(fileType, sentAt, TIME_ZONES.nz);
  return {
    recipient,
    type: fileType,
    name: fileName,
    timeNamed: true,
    sentAt,
    header: headerLine(header, sentAt),
  };
}

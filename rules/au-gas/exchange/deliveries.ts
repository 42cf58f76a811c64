import type { XmlElement } from '../../../schemas/au-gas/asexml/xml.ts';
import { ALL, type ExchangeRow } from '../../../schemas/au-gas/exchange/exchange.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import type { Table } from '../../../schemas/core/layouts/layout.ts';
import { writeTable } from '../../core/files/tables.ts';
import { localTime } from '../../core/time/dates.ts';
import { forwarded } from '../asexml/forward.ts';
import type { Notice, Outgoing } from '../asexml/mail.ts';
import { embed } from '../asexml/records.ts';
import { elementOf, elementsAt } from '../asexml/transactions.ts';
import { gboIdOf } from '../registry/participants.ts';
import type { Cleared } from './decide.ts';
import { writeFileName } from './file-names.ts';

/** What an exchange's recipients get. Its CSV is written afresh, so that it is in the dialect however it came. */
export function deliveriesOf(cleared: Cleared, now: Date): Outgoing[] {
  const { form, message, exchange, shares } = cleared;
  const { inReplyTo } = message.body;
  return [...shares].map(([to, rows]) => {
    if (form.as === 'file') return fileFor(to, form.table, rows, cleared, now);
    const addressed = { to, flow: exchange.type, ...(inReplyTo && { inReplyTo }) };
    const passOn = (written: XmlElement): Notice =>
      forwarded(message, addressed, { group: form.transaction.group, written: () => written });
    if (form.as === 'elements') return passOn(elementOf(form.transaction, rows[0] ?? {}));

    const csv = rows.length > 0 ? embed(form.table, rows) : undefined;
    const written = elementOf(form.transaction, { recordCount: rows.length, csv });
    const notice = passOn(written);
    const path = form.transaction.fields.csv.label;
    for (const sent of elementsAt(notice.content, path)) Object.assign(sent, elementsAt(written, path)[0]);
    return notice;
  });
}

function fileFor(to: string, table: Table, rows: ExchangeRow[], cleared: Cleared, now: Date): Mail {
  const { region, at, calendar, exchange } = cleared;
  const { id, sender, body } = cleared.message;
  const { date, time } = localTime(at, calendar.timeZone);
  const stamp = body.stamp ?? `${date}${time}`.replace(/\D/g, '');
  const isCommon = body.to === ALL && rows.length === body.rows.length;
  const parties = `${gboIdOf(cleared, sender)}_${isCommon ? ALL : gboIdOf(cleared, to)}`;
  return {
    recipient: to,
    type: exchange.type,
    name: writeFileName({ region, transaction: table.name, parties, stamp }),
    timeNamed: false,
    content: writeTable(table, rows),
    sentAt: now,
    messageId: id,
  };
}

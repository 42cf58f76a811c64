import { HEADER } from '../../../schemas/au-gas/asexml/envelope.ts';
import type { Group, Transaction } from '../../../schemas/au-gas/asexml/transaction.ts';
import { element, type XmlElement } from '../../../schemas/au-gas/asexml/xml.ts';
import { REGIONS, type Region } from '../../../schemas/au-gas/registry/regions.ts';
import type { Fault } from '../../../schemas/core/faults.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import type { Fields, RecordOf } from '../../../schemas/core/layouts/layout.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { marketTimestamp } from '../../core/time/gas-days.ts';
import { gboIdOf, releaseOf } from '../registry/participants.ts';
import { elementOf } from './transactions.ts';
import { writeXml } from './xml.ts';

export interface Addressed {
  to: string;
  /** The operator, unless given. */
  from?: string;
  /** The ICD's name for it, which is its type in the mailbox. */
  flow: string;
  caseId?: string | undefined;
  messageId?: number;
  /** The transaction that it answers. */
  inReplyTo?: string;
}

/** An aseXML message that has yet to be given its ids and its envelope. */
export interface Notice extends Addressed {
  region: Region;
  group: Group;
  /** Its sender's own, where Linepack only passes it on. */
  transactionId?: string;
  /** The process time. */
  at: Date;
  /** A transaction's own element, or a `TransactionAcknowledgement`. */
  content: XmlElement;
}

/** What a rule sends. */
export type Outgoing = Notice | Mail;

export function noticeOf<F extends Fields>(
  { region, at }: { region: Region; at: Date },
  addressed: Addressed,
  of: Transaction<F>,
  record: Partial<RecordOf<F>>,
): Notice {
  return { ...addressed, region, at, group: of.group, content: elementOf(of, record) };
}

/** Wraps a notice for its recipient, in that participant's release. `id` must never have been used before. */
function aseXmlMail(notice: Notice, refData: ReferenceData, { id, now }: { id: string; now: Date }): Mail {
  const { to, from = OPERATOR, region, group, content, inReplyTo } = notice;
  const within = { refData, region };
  const sender = gboIdOf(within, from);
  const messageId = `${sender}-MSG-${id}`;
  const header = {
    from: sender,
    to: gboIdOf(within, to),
    messageId,
    messageDate: marketTimestamp(now),
    group,
    // HUB 2.5: whatever carries CSV is of low priority.
    priority: carriesCsv(content) ? 'Low' : 'Medium',
    market: REGIONS[region].market,
  };
  const container = {
    transactionID: notice.transactionId ?? `${sender}-TXN-${id}`,
    transactionDate: marketTimestamp(notice.at),
    ...(inReplyTo && { initiatingTransactionID: inReplyTo }),
  };
  const body =
    content.name === 'TransactionAcknowledgement'
      ? element('Acknowledgements', {}, [content])
      : element('Transactions', {}, [element('Transaction', container, [content])]);
  const namespaces = {
    'xmlns:ase': `urn:aseXML:${releaseOf(within, to)}`,
    'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
  };
  const headings = Object.entries(header).map(([key, value]) =>
    element(HEADER[key as keyof typeof header].label, {}, value),
  );
  return {
    recipient: to,
    type: notice.flow,
    name: `${messageId}.XML`,
    timeNamed: false,
    content: writeXml(element('ase:aseXML', namespaces, [element('Header', {}, headings), body])),
    sentAt: now,
    messageId: notice.messageId ?? null,
    ...(notice.caseId && { caseId: notice.caseId }),
  };
}

function carriesCsv({ name, children }: XmlElement): boolean {
  return name.startsWith('CSV') || children.some(carriesCsv);
}

/** Gives each notice its envelope. Anything else is ready as it is. */
export function mailOf(outgoing: Outgoing[], refData: ReferenceData, now: Date, newId: () => string): Mail[] {
  return outgoing.map((each) => ('flow' in each ? aseXmlMail(each, refData, { id: newId(), now }) : each));
}

/** What comes of a message that opens no case. */
export interface Outcome {
  faults: Fault[];
  warnings: Fault[];
  outgoing: Outgoing[];
}

import { gzipSync } from 'node:zlib';
import { describeList } from '../../../db/au-gas/rolr/customers.ts';
import { selectSettlements } from '../../../db/au-gas/rolr/events.ts';
import { countHoldings } from '../../../db/au-gas/rolr/holdings.ts';
import { movedSites } from '../../../db/au-gas/rolr/moved-sites.ts';
import type { Db } from '../../../db/core/connection.ts';
import { insertDocument } from '../../../db/core/mailbox/documents.ts';
import { sendMail } from '../../../db/core/mailbox/mail.ts';
import { regionContext } from '../../../rules/au-gas/registry/step.ts';
import { reach } from '../../../rules/au-gas/rolr/case.ts';
import { announce } from '../../../rules/au-gas/rolr/notices.ts';
import type { Issuing, Section } from '../../../rules/au-gas/rolr/sections.ts';
import { SITE_FILES, siteSections, type Wanted } from '../../../rules/au-gas/rolr/site-files.ts';
import { totalOf } from '../../../rules/au-gas/rolr/succession.ts';
import { transferSections } from '../../../rules/au-gas/rolr/transfer-files.ts';
import { groupBy } from '../../../rules/core/lists.ts';
import { type RolrEvent, subjectOf } from '../../../schemas/au-gas/rolr/event.ts';
import type { Dependencies, Transaction } from '../../core/transaction.ts';
import { withStore } from '../../core/transaction.ts';
import type { Batch } from './record.ts';
import { callOff, ordersToCallOff } from './service-orders.ts';

/** A section, compressed as soon as it is written. Gzip members that follow one another read as one file. */
type Packed = Omit<Section, 'rows'> & { gzipped: Buffer };

const pack = ({ rows, ...section }: Section): Packed => ({
  ...section,
  gzipped: gzipSync(rows, { level: 1 }),
});

function issuingOf(terms: RolrEvent, { store: { refData }, now }: Transaction): Issuing {
  return { ...regionContext({ refData, region: terms.region }, now), terms };
}

/** Writes every file with no lock held, then sends them all in the transaction that completes the event. */
export async function filesBatch(dependencies: Dependencies, seen: RolrEvent): Promise<Batch> {
  const { db } = dependencies;
  const issuing = issuingOf(seen, await withStore(dependencies));
  const subject = subjectOf(seen.region, seen.failed);
  const listed = await describeList(db, { subject, list: 'T1010' });
  const orders = await ordersToCallOff(db, seen, issuing.today);
  const wanted = {
    types: SITE_FILES.filter((type) => listed || type !== 'T1010'),
    orders: groupBy(orders, ({ mirn }) => mirn),
  };
  const sections = [
    ...(await writeSites(db, seen, issuing, wanted)),
    ...transferSections(issuing, await selectSettlements(db, seen.caseId)).map(pack),
  ];
  const left = totalOf(await countHoldings(db, seen));
  return {
    lock: subject,
    async commit(transaction, event) {
      await send(transaction, event, sections);
      await callOff(transaction, event, orders);
      await sendMail(transaction.tx, announce(issuing, event, 'NOT-ROLR-TD'));
      return reach({ ...event, left }, 'completed', transaction.now, transaction.store.refData);
    },
  };
}

/** Gives each retailer of last resort its own rows of a T1010 that came after the files were issued. */
export async function forwardFinalList(transaction: Transaction, event: RolrEvent): Promise<void> {
  const issuing = issuingOf(event, transaction);
  const sections = await writeSites(transaction.tx, event, issuing, { types: ['T1010'], orders: new Map() });
  await send(transaction, event, sections);
}

async function writeSites(db: Db, event: RolrEvent, issuing: Issuing, wanted: Wanted): Promise<Packed[]> {
  const sections: Packed[] = [];
  for await (const page of movedSites(db, event))
    sections.push(...siteSections(issuing, page, wanted).map(pack));
  return sections;
}

async function send({ tx, now }: Transaction, { caseId }: RolrEvent, sections: Packed[]): Promise<void> {
  for (const parts of groupBy(sections, ({ to, name }) => `${to} ${name}`).values()) {
    const [{ type, to, name, headings }] = parts;
    const documentId = await insertDocument(
      tx,
      Buffer.concat([gzipSync(headings), ...parts.map(({ gzipped }) => gzipped)]),
    );
    await sendMail(tx, [
      { recipient: to, type, name, timeNamed: false, documentId, sentAt: now, messageId: null, caseId },
    ]);
  }
}

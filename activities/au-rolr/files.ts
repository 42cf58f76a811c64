import { gzipSync } from 'node:zlib';
import { describeList } from '../../db/au-rolr/customers.ts';
import { selectSettlements } from '../../db/au-rolr/events.ts';
import { countHoldings } from '../../db/au-rolr/holdings.ts';
import { movedSites } from '../../db/au-rolr/moved-sites.ts';
import type { Db } from '../../db/connection.ts';
import { lockSubject } from '../../db/locks.ts';
import { insertDocument } from '../../db/mailbox/documents.ts';
import { sendMail } from '../../db/mailbox/mail.ts';
import { readStore } from '../../db/store/store.ts';
import { occasionOf } from '../../rules/au-registry/step.ts';
import { reach } from '../../rules/au-rolr/case.ts';
import { announce } from '../../rules/au-rolr/notices.ts';
import type { Issuing, Section } from '../../rules/au-rolr/sections.ts';
import { SITE_FILES, siteSections, type Wanted } from '../../rules/au-rolr/site-files.ts';
import { totalOf } from '../../rules/au-rolr/succession.ts';
import { transferSections } from '../../rules/au-rolr/transfer-files.ts';
import { groupBy } from '../../rules/lists.ts';
import { type RolrEvent, subjectOf } from '../../schemas/au-rolr/event.ts';
import type { Market } from '../../schemas/market.ts';
import type { Dependencies, Sitting } from '../on-subject.ts';
import type { Batch } from './record.ts';
import { callOff, ordersToCallOff } from './service-orders.ts';

/** A section, compressed as soon as it is written. Gzip members that follow one another read as one file. */
type Packed = Omit<Section, 'rows'> & { gzipped: Buffer };

const pack = ({ rows, ...section }: Section): Packed => ({
  ...section,
  gzipped: gzipSync(rows, { level: 1 }),
});

function issuingOf(terms: RolrEvent, market: Market, at: Date): Issuing {
  return { ...occasionOf({ market, region: terms.region }, at), terms };
}

/** Writes every file with no lock held, then sends them all in the transaction that completes the event. */
export async function filesBatch({ db, clock }: Dependencies, seen: RolrEvent): Promise<Batch> {
  const { market, clockOffsetMs } = await readStore(db);
  const issuing = issuingOf(seen, market, new Date((await clock()) + clockOffsetMs));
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
    lock: (tx) => lockSubject(tx, subject),
    async commit(sitting, event) {
      await send(sitting, event, sections);
      await callOff(sitting, event, orders);
      await sendMail(sitting.tx, announce(issuing, event, 'NOT-ROLR-TD'));
      return reach({ ...event, left }, 'completed', sitting.now, sitting.store.market);
    },
  };
}

/** Gives each retailer of last resort its own rows of a T1010 that came after the files were issued. */
export async function forwardFinalList(sitting: Sitting, event: RolrEvent): Promise<void> {
  const issuing = issuingOf(event, sitting.store.market, sitting.now);
  await send(
    sitting,
    event,
    await writeSites(sitting.tx, event, issuing, { types: ['T1010'], orders: new Map() }),
  );
}

async function writeSites(db: Db, event: RolrEvent, issuing: Issuing, wanted: Wanted): Promise<Packed[]> {
  const sections: Packed[] = [];
  for await (const page of movedSites(db, event))
    sections.push(...siteSections(issuing, page, wanted).map(pack));
  return sections;
}

async function send({ tx, now }: Sitting, { caseId }: RolrEvent, sections: Packed[]): Promise<void> {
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

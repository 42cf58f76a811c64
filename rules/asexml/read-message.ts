import {
  CONTAINER,
  type Envelope,
  HEADER,
  keyOfTransaction,
  TRANSACTION_ACKNOWLEDGEMENT,
} from '../../schemas/asexml/envelope.ts';
import { COMMON_EVENTS } from '../../schemas/asexml/events.ts';
import { XML_LIMITS, type XmlElement } from '../../schemas/asexml/xml.ts';
import { AU_EXCHANGE } from '../../schemas/au-exchange/kind.ts';
import { REGIONS, Region } from '../../schemas/au-registry/regions.ts';
import { atLine, type Checked, type Fault, fault, quote } from '../../schemas/faults.ts';
import { GENERAL_FAULTS } from '../../schemas/general-faults.ts';
import { type Fields, objectOf, type RecordOf } from '../../schemas/layouts/layout.ts';
import type { Market } from '../../schemas/market.ts';
import type { Arrival, FileReading } from '../../schemas/messages.ts';
import { OPERATOR } from '../../schemas/participants.ts';
import { SERVICE_REQUEST } from '../../schemas/service-request/request.ts';
import { validate } from '../../schemas/validate.ts';
import { participantOf } from '../au-registry/participants.ts';
import { locate } from '../files/lines.ts';
import { asEvent, type TransactionReader, withPath } from './arrival.ts';
import { elementsAt, valuesIn } from './transactions.ts';
import { readXml } from './xml.ts';

const NAMESPACE = /^urn:aseXML:r\d+$/;

/** The header's Market says where a message belongs, so any of the operator's ids will do. */
const isOperator = (gboId: string): boolean =>
  Object.values(REGIONS).some(({ operator }) => operator === gboId);

interface Reading {
  sender: string;
  market: Market;
  readers: TransactionReader[];
}

/** Reads an aseXML message of any release, under any prefix, into one arrival for each transaction. */
export function readAseXml(text: string, reading: Reading): FileReading {
  const refused = (faults: Fault[]): FileReading => ({
    type: 'aseXML',
    userReference: null,
    faults,
    messages: [],
  });
  if (Buffer.byteLength(text) > XML_LIMITS.bytes)
    return refused([fault(COMMON_EVENTS.tooBig, null, `it is over ${XML_LIMITS.bytes} bytes`)]);
  const xml = readXml(text);
  if (!xml.ok) return refused(xml.faults);
  const { root, namespace = '' } = xml.value;
  if (root.name !== 'aseXML' || !NAMESPACE.test(namespace)) {
    const found = fault(
      GENERAL_FAULTS.unknownFile,
      null,
      `its root is ${quote(root.name)} in the namespace ${quote(namespace)}`,
    );
    return refused([
      {
        ...found,
        line: root.source?.line,
        remedy: 'Use the root aseXML, in a namespace such as urn:aseXML:r13.',
      },
    ]);
  }
  const header = recordIn(elementsAt(root, 'Header')[0] ?? root, HEADER);
  if (!header.ok) return refused(header.faults);

  const { group, messageId } = header.value;
  const region = Region.options.find((each) => REGIONS[each].market === header.value.market) ?? 'wa';
  const to = isOperator(header.value.to)
    ? undefined
    : participantOf({ market: reading.market, region }, header.value.to);
  const within = { region, group, ...(to && { to }) };
  const transactions = elementsAt(root, 'Transactions/Transaction');
  const acknowledgements = elementsAt(root, 'Acknowledgements/TransactionAcknowledgement');
  const rawOf = ({ source }: XmlElement): string => text.slice(source?.start, source?.end);
  const faults = [
    ...addressFaults(header.value, region, reading, elementsAt(root, 'Header')[0]),
    ...(transactions.length > 0 === elementsAt(root, 'Acknowledgements').length > 0
      ? [
          {
            ...fault(COMMON_EVENTS.invalid, 'Transactions'),
            remedy: 'Give either transactions or acknowledgements.',
            line: root.source?.line,
          },
        ]
      : []),
  ];
  const messages = [
    ...transactions.map((each) => readTransaction(each, rawOf(each), within, reading)),
    ...acknowledgements.map((each) => readAcknowledgement(each, rawOf(each), within, reading.sender)),
  ];
  return { type: group, userReference: messageId, faults, messages };
}

function recordIn<F extends Fields>(from: XmlElement, fields: F): Checked<RecordOf<F>> {
  const { values, lines } = valuesIn(from, fields);
  const record = validate(objectOf(fields), values);
  return record.ok
    ? record
    : {
        ok: false,
        faults: locate(
          record.faults.map((found) => withPath(asEvent(found), { fields })),
          lines,
        ),
      };
}

function addressFaults(
  { from, to }: RecordOf<typeof HEADER>,
  region: Region,
  { sender, market }: Reading,
  header?: XmlElement,
): Fault[] {
  const faults: Fault[] = [];
  if (participantOf({ market, region }, from) !== sender)
    faults.push(fault(COMMON_EVENTS.unknownSender, 'from', `it says ${from}, and you are ${sender}`));
  if (!isOperator(to) && !participantOf({ market, region }, to))
    faults.push({
      ...fault(COMMON_EVENTS.invalid, 'to', quote(to)),
      remedy: `Address it to ${REGIONS[region].operator}, or to a participant’s GBO id.`,
    });
  return locate(faults, header ? valuesIn(header, HEADER).lines : null);
}

function readTransaction(
  container: XmlElement,
  raw: string,
  within: Envelope,
  { sender, readers }: Reading,
): Arrival {
  const contents = container.children;
  const ids = recordIn(container, CONTAINER);
  const given = ids.ok
    ? ids.value.transactionId
    : CONTAINER.transactionId.schema.safeParse(container.attributes.transactionID).data;
  const envelope = { ...within, ...(given && { transactionId: given }) };
  const readings = contents.flatMap((content) =>
    readers.map((read) => () => read(content, { sender, envelope, raw })),
  );
  const known = readings.reduce<Arrival | null>((found, read) => found ?? read(), null);
  const common = {
    raw,
    envelope,
    userReference: given,
    ...(given && { idempotencyKey: keyOfTransaction(given) }),
  };
  if (ids.ok && known) return { ...known, ...common };
  const unknown = fault(
    COMMON_EVENTS.unknownTransaction,
    null,
    `${quote(contents[0]?.name ?? '')} in the group ${within.group}`,
  );
  const faults = ids.ok ? atLine(container.source?.line ?? 1, [unknown]) : ids.faults;
  return { ...common, type: known?.type ?? 'Unknown', subject: null, faults };
}

/**
 * One for another participant is passed on, and may reject a service request. One of the operator's own
 * notices changes nothing (ICD 3.2.7.2), but the operator should see a rejection.
 */
function readAcknowledgement(from: XmlElement, raw: string, envelope: Envelope, sender: string): Arrival {
  const record = recordIn(from, TRANSACTION_ACKNOWLEDGEMENT.fields);
  const common = { type: from.name, raw, subject: null };
  if (!record.ok) return { ...common, faults: record.faults };
  const { status, initiatingTransactionId: transactionId, events } = record.value;
  // An order that a transfer implies goes out under its number in the inbox.
  if (envelope.to || /^\d+$/.test(transactionId)) {
    const acknowledges = { sender: envelope.to ?? OPERATOR, transactionId, kind: SERVICE_REQUEST };
    return { ...common, kind: AU_EXCHANGE, subject: sender, envelope, body: record.value, acknowledges };
  }
  const detail = `${transactionId}, with the events ${events.map(({ code }) => code).join(', ') || 'none'}`;
  const warnings =
    status === 'Accept'
      ? []
      : atLine(from.source?.line ?? 1, [fault(GENERAL_FAULTS.rejectedByRecipient, null, detail)]);
  return { ...common, faults: [], warnings };
}

import { HEADER } from '../../../schemas/au-gas/asexml/envelope.ts';
import { COMMON_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import { XML_LIMITS, type XmlElement } from '../../../schemas/au-gas/asexml/xml.ts';
import { REGIONS, Region } from '../../../schemas/au-gas/registry/regions.ts';
import { type Fault, fault, quote, when } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { RecordOf } from '../../../schemas/core/layouts/layout.ts';
import type { FileReading } from '../../../schemas/core/messages.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { locate } from '../../core/files/lines.ts';
import { participantOf } from '../registry/participants.ts';
import type { TransactionReader } from './arrival.ts';
import { readAcknowledgement, readTransaction } from './read-transaction.ts';
import { locatedRecordIn } from './records.ts';
import { elementsAt, valuesIn } from './transactions.ts';
import { readXml } from './xml.ts';

const NAMESPACE = /^urn:aseXML:r\d+$/;

/** The header's Market says where a message belongs, so any of the operator's ids will do. */
const isOperator = (gboId: string): boolean =>
  Object.values(REGIONS).some(({ operator }) => operator === gboId);

interface Reading {
  sender: string;
  refData: ReferenceData;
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
    const detail = `its root is ${quote(root.name)} in the namespace ${quote(namespace)}`;
    const remedy = 'Use the root aseXML, in a namespace such as urn:aseXML:r13.';
    return refused([{ ...fault(GENERAL_FAULTS.unknownFile, null, detail, remedy), line: root.source?.line }]);
  }
  const [heading = root] = elementsAt(root, 'Header');
  const header = locatedRecordIn(heading, HEADER);
  if (!header.ok) return refused(header.faults);

  const { group, messageId } = header.value;
  const region = Region.options.find((each) => REGIONS[each].market === header.value.market) ?? 'wa';
  const to = isOperator(header.value.to)
    ? undefined
    : participantOf({ refData: reading.refData, region }, header.value.to);
  const within = { region, group, ...(to && { to }) };
  const transactions = elementsAt(root, 'Transactions/Transaction');
  const acknowledgements = elementsAt(root, 'Acknowledgements/TransactionAcknowledgement');
  const rawOf = ({ source }: XmlElement): string => text.slice(source?.start, source?.end);
  const faults = [
    ...locate(addressFaults(header.value, region, reading), valuesIn(heading, HEADER).lines),
    ...contentFaults(root, transactions),
  ];
  const messages = [
    ...transactions.map((each) => readTransaction(each, rawOf(each), within, reading)),
    ...acknowledgements.map((each) => readAcknowledgement(each, rawOf(each), within, reading.sender)),
  ];
  return { type: group, userReference: messageId, faults, messages };
}

function addressFaults(
  { from, to }: RecordOf<typeof HEADER>,
  region: Region,
  { sender, refData }: Reading,
): Fault[] {
  const isOwn = participantOf({ refData, region }, from) === sender;
  const isKnown = isOperator(to) || participantOf({ refData, region }, to);
  const remedy = `Address it to ${REGIONS[region].operator}, or to a participant’s GBO id.`;
  return [
    ...when(!isOwn, COMMON_EVENTS.unknownSender, 'from', `it says ${from}, and you are ${sender}`),
    ...when(!isKnown, COMMON_EVENTS.invalid, 'to', quote(to), remedy),
  ];
}

function contentFaults(root: XmlElement, transactions: XmlElement[]): Fault[] {
  const acknowledges = elementsAt(root, 'Acknowledgements').length > 0;
  if (acknowledges ? transactions.length === 0 : transactions.length > 0) return [];
  const remedy = 'Give either transactions or acknowledgements.';
  return [{ ...fault(COMMON_EVENTS.invalid, 'Transactions'), remedy, line: root.source?.line }];
}

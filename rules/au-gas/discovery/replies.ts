import type { Answer, Enquiry } from '../../../schemas/au-gas/discovery/enquiry.ts';
import { T283 } from '../../../schemas/au-gas/discovery/files.ts';
import {
  DISCOVERY_RESPONSE,
  type Disclosed,
  STANDING_DATA_RESPONSE,
} from '../../../schemas/au-gas/discovery/transactions.ts';
import type { RecordOf } from '../../../schemas/core/layouts/layout.ts';
import type { Envelope, Received } from '../../../schemas/core/messages.ts';
import { referenceTo } from '../../../schemas/core/messages.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { writeTable } from '../../core/files/tables.ts';
import { acknowledgementOf } from '../asexml/acknowledgement.ts';
import { eventOf, SUCCESS } from '../asexml/events.ts';
import { type Notice, noticeOf, type Outcome } from '../asexml/mail.ts';
import { fileName } from '../registry/files.ts';
import { lineOf } from './addresses.ts';
import { type Asking, askerFaults, requestFaults } from './answer.ts';

export interface Answered {
  enquiry: Enquiry;
  answer: Answer;
}

/** A message's verdict and its replies. One sent as JSON is answered in its own request, and gets no mail. */
export function outcomeOf(asking: Asking, message: Received, answered: Answered[]): Outcome {
  const [first] = answered;
  const { envelope } = message;
  if (!envelope || !first) return outcomeOfFile(asking, message, answered);
  const { faults, warnings } = first.answer;
  return {
    faults,
    warnings,
    outgoing: envelope.transactionId ? inAseXml(asking, { ...message, envelope }, first) : [],
  };
}

/** B2B 4.3.2.1 puts a failed search in the response, and 4.3.2.2 in the acknowledgement. It goes in both. */
function inAseXml(
  asking: Asking,
  message: Received & { envelope: Envelope },
  { enquiry, answer }: Answered,
): Notice[] {
  const { matches, faults, warnings } = answer;
  const acknowledgement = acknowledgementOf({ ...message, faults });
  if (requestFaults(asking, enquiry).length > 0) return [acknowledgement];

  const versions = 'mirn' in enquiry.sought ? STANDING_DATA_RESPONSE : DISCOVERY_RESPONSE;
  const response = versions[asking.region === 'wa' ? 'wa' : 'sa'];
  const events = [
    ...faults.map(eventOf),
    ...warnings.map((found) => ({ ...eventOf(found), severity: 'Information' as const })),
  ];
  const addressed = {
    to: message.sender,
    from: enquiry.to ?? OPERATOR,
    flow: 'NMID-RESP',
    messageId: message.id,
    inReplyTo: referenceTo(message),
  };
  return [
    acknowledgement,
    noticeOf(asking, addressed, response, { matches, events: events.length > 0 ? events : SUCCESS }),
  ];
}

/** A row that finds nothing is a warning, and the others are still answered. */
function outcomeOfFile(asking: Asking, { id, sender }: Received, answered: Answered[]): Outcome {
  const faults = askerFaults(asking);
  if (faults.length > 0) return { faults, warnings: [], outgoing: [] };
  const warnings = answered.flatMap(({ enquiry: { line }, answer }) =>
    [...answer.faults, ...answer.warnings].map((found) => ({ ...found, line })),
  );
  const rows = answered.flatMap(({ answer }) => answer.matches.flatMap(rowsOf));
  const response = {
    recipient: sender,
    type: 'T283',
    name: fileName(asking, { flow: T283.name, from: OPERATOR, to: sender }),
    timeNamed: true,
    content: writeTable(T283, rows),
    sentAt: asking.at,
    messageId: id,
  };
  return { faults, warnings, outgoing: rows.length > 0 ? [response] : [] };
}

/** A T283 row has room for one charge, so a MIRN takes a row for each. */
function rowsOf(match: Disclosed): Partial<RecordOf<typeof T283.fields>>[] {
  // The dialect bans the first three characters, and a spreadsheet would run what starts with the rest.
  const address = lineOf(match)
    .replaceAll('&', 'AND')
    .replace(/[<>]/g, '')
    .replace(/^[=+@\s-]+/, '');
  const charges = match.excludedServices.length > 0 ? match.excludedServices : [{}];
  return charges.map((charge) => ({ ...match, ...charge, address }));
}

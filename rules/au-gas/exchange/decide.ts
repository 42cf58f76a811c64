import type { Envelope } from '../../../schemas/au-gas/asexml/envelope.ts';
import { B2B_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import { exchangeOf } from '../../../schemas/au-gas/exchange/catalogue.ts';
import {
  ALL,
  type Direction,
  type Exchange,
  type ExchangeBody,
  type ExchangeRow,
  type Form,
} from '../../../schemas/au-gas/exchange/exchange.ts';
import { EXCHANGE_FAULTS } from '../../../schemas/au-gas/exchange/faults.ts';
import type { Holding } from '../../../schemas/au-gas/exchange/holding.ts';
import { type Checked, type Fault, fault, quote, refuse, when } from '../../../schemas/core/faults.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { groupBy } from '../../core/lists.ts';
import type { Forwardable } from '../asexml/forward.ts';
import { checksumFaults } from '../registry/checksum.ts';
import { type RegionContext, regionContext } from '../registry/step.ts';
import { rolesInRegion } from '../roles.ts';
import { notInMarket, partyOf } from './arrival.ts';
import { CONDITIONS } from './conditions.ts';
import { concerns, directionOf, standingOf } from './parties.ts';
import { inRow, MOST_FAULTS } from './rows.ts';
import { totalWarnings } from './totals.ts';

export interface ExchangeMessage extends Forwardable {
  type: string;
  envelope: Envelope;
  body: ExchangeBody;
}

/** An exchange whose direction is sound, with everything needed to rule on its rows. */
export interface Passage extends RegionContext {
  message: ExchangeMessage;
  exchange: Exchange;
  form: Form;
  direction: Direction;
  /** By MIRN, for those in the register. */
  holdings: Map<string, Holding>;
}

export interface Cleared extends Passage {
  /** The rows that each recipient gets. */
  shares: Map<string, ExchangeRow[]>;
  warnings: Fault[];
}

/** Rules on an exchange as of its receipt. One fault refuses all of it. */
export function decideExchange(
  message: ExchangeMessage,
  holdings: Map<string, Holding>,
  refData: ReferenceData,
): Checked<Cleared> {
  const { type, sender } = message;
  const { region } = message.envelope;
  const { to, rows, lines } = message.body;
  const context = regionContext({ refData, region }, message.receivedAt);
  const exchange = exchangeOf(type);
  const form = exchange.forms[region];
  if (!form) return refuse(notInMarket(exchange, region));
  const direction = directionOf(exchange, sender, to, context);
  if (!direction.ok) return direction;

  const passage = { ...context, message, exchange, form, direction: direction.value, holdings };
  const inRows = (find: (row: ExchangeRow) => Fault[]): Fault[] =>
    rows
      .flatMap((row, at) => find(row).map((found) => inRow(found, at, form, lines?.[at])))
      .slice(0, MOST_FAULTS);
  const faults = inRows((row) => rowFaults(row, passage));
  if (faults.length > 0) return refuse(...faults);
  const warnings = inRows((row) => totalWarnings(type, row));
  return { ok: true, value: { ...passage, shares: sharesOf(passage), warnings } };
}

/** Its sender has left it to Linepack to find the recipients. */
const isOpenlyAddressed = ({ exchange, message }: Passage): boolean =>
  message.body.to === ALL || Boolean(exchange.via);

/** Then a row about a MIRN goes only to that MIRN's retailer or network operator. */
const goesToHolder = (row: ExchangeRow, passage: Passage): boolean =>
  Boolean(row.mirn) && isOpenlyAddressed(passage) && passage.exchange.via !== 'everyRetailer';

function rowFaults(row: ExchangeRow, passage: Passage): Fault[] {
  const { region, exchange } = passage;
  const { sender, body } = passage.message;
  const [from, to] = passage.direction;
  const { mirn, checksum, senderId } = row;
  const mistyped = mirn && checksum !== undefined ? checksumFaults({ mirn, checksum }) : [];
  if (mistyped.length > 0) return mistyped;

  const holding = passage.holdings.get(mirn ?? '');
  const isBetweenItsParties =
    !holding ||
    (holding.region === region &&
      concerns(holding, sender, from, exchange, passage) &&
      (isOpenlyAddressed(passage) || concerns(holding, body.to, to, exchange, passage)));
  // Which party is the stranger goes unsaid, and so does anything else about the MIRN.
  if (!isBetweenItsParties) return [fault(B2B_EVENTS.notResponsible, 'mirn', mirn)];

  const meterType = holding && standingOf(holding, passage)?.meterType;
  const circumstances = { region, from, first: body.rows[0] ?? row, meterType };
  return [
    ...when(!holding && goesToHolder(row, passage), EXCHANGE_FAULTS.noHolder, 'mirn', mirn),
    ...when(
      senderId && partyOf(passage, String(senderId)) !== sender,
      B2B_EVENTS.csvInvalid,
      'senderId',
      `${quote(senderId)} is not the sender`,
    ),
    ...futureDateFaults(row, passage),
    ...(CONDITIONS[exchange.type] ?? []).flatMap((condition) => condition(row, circumstances)),
  ];
}

/** The dates of what has been read, measured or done. */
const PAST = ['currentReadDate', 'lastReadDate', 'calculatedOn', 'gasDay', 'servedOn', 'resolvedOn'];

/** Elsewhere `readOn` announces a read that is still to come. */
const WITH_PAST_READ = ['READ-INPUT', 'ACCOUNT-CREATION'];

function futureDateFaults(row: ExchangeRow, { exchange, form, today }: Passage): Fault[] {
  const keys = WITH_PAST_READ.includes(exchange.type) ? ['readOn'] : PAST;
  const kind = form.as === 'elements' ? B2B_EVENTS.invalid : B2B_EVENTS.csvInvalid;
  const remedy = `Correct the date: it can be no later than ${today}.`;
  return keys
    .filter((key) => row[key] !== undefined && String(row[key]) > today)
    .map((key) => fault(kind, key, `${row[key]} is in the future`, remedy));
}

function sharesOf(passage: Passage): Cleared['shares'] {
  const { refData, region, today, holdings, message } = passage;
  const { to, rows } = message.body;
  const [, role] = passage.direction;
  if (!isOpenlyAddressed(passage)) return new Map([[to, rows]]);
  const everyone = rolesInRegion(region)
    .holdersOf(refData, role, today)
    .filter((code) => code !== message.sender);
  const addressed = rows.flatMap((row) => {
    const holding = goesToHolder(row, passage) && holdings.get(row.mirn ?? '');
    const standing = holding && standingOf(holding, passage);
    const recipients = standing ? [role === 'retailer' ? standing.retailer : standing.network] : everyone;
    return recipients.map((recipient) => ({ recipient, row }));
  });
  const shares = [...groupBy(addressed, ({ recipient }) => recipient)];
  return new Map(shares.map(([recipient, own]) => [recipient, own.map(({ row }) => row)]));
}

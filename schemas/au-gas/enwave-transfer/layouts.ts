import type { Table } from '../../core/layouts/layout.ts';
import { CONFIRMATION, DELAY, NOTICE, OBJECTION, OBJECTION_WITHDRAWAL, WITHDRAWAL } from './messages.ts';
import * as written from './notifications.ts';
import { DATA_RESPONSE, DISTRIBUTOR_RESPONSE, METERING_RESPONSE } from './responses.ts';

interface TitledTable {
  title: string;
  table: Table;
}

/** What participants send, by the last step of each one's route. A table's name is its message's type. */
export const ENWAVE_INBOUND = {
  notices: { title: 'Customer transfer notice', table: NOTICE },
  withdrawals: { title: 'Transfer withdrawal notice', table: WITHDRAWAL },
  objections: { title: 'Objection notice', table: OBJECTION },
  'objection-withdrawals': { title: 'Objection withdrawal notice', table: OBJECTION_WITHDRAWAL },
  'distributor-responses': { title: 'Distributor’s response', table: DISTRIBUTOR_RESPONSE },
  'metering-responses': { title: 'Metering provider’s response', table: METERING_RESPONSE },
  'data-responses': { title: 'Metering data provider’s response', table: DATA_RESPONSE },
  confirmations: { title: 'Confirmation of the transfer’s details', table: CONFIRMATION },
  delays: { title: 'Advice of a delay', table: DELAY },
} satisfies Record<string, TitledTable>;

/** What only Linepack writes. */
export const ENWAVE_OUTBOUND: TitledTable[] = [
  { title: 'Objection notification', table: written.OBJECTION_NOTIFICATION },
  { title: 'Objection withdrawal notification', table: written.OBJECTION_WITHDRAWAL_NOTIFICATION },
  { title: 'Termination notice', table: written.TERMINATION },
  { title: 'Next scheduled read date', table: written.READ_DATE_ADVICE },
  { title: 'Confirmed transfer details', table: written.CONFIRMED_DETAILS },
  { title: 'Notification of a delay', table: written.DELAY_ADVICE },
  { title: 'Completion notice', table: written.COMPLETION },
  { title: 'Acknowledgement', table: written.ACKNOWLEDGEMENT },
];

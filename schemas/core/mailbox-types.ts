import { ACKNOWLEDGEMENT_FLOW } from '../au-gas/asexml/envelope.ts';
import { ENWAVE_OUTBOUND } from '../au-gas/enwave-transfer/layouts.ts';
import { NOTICE, WITHDRAWAL } from '../au-gas/enwave-transfer/messages.ts';
import { RESPONSE_TABLES } from '../au-gas/enwave-transfer/responses.ts';
import { EXCHANGES } from '../au-gas/exchange/catalogue.ts';
import { STATUS_CHANGES } from '../au-gas/registry/codes.ts';
import { ROLR_FILES } from '../au-gas/rolr/files.ts';
import { ACKNOWLEDGEMENT as LIST_ACKNOWLEDGEMENT } from '../au-gas/rolr/layouts.ts';
import { CSV_ACKNOWLEDGEMENT } from '../au-gas/sftp/acknowledgement.ts';
import { REPORT_CODES } from '../nz-gas/allocation/reports.ts';
import { ACKNOWLEDGEMENT_TYPE } from '../nz-gas/allocation/submissions.ts';
import { INBOX_TYPES } from '../nz-gas/exchange/kind.ts';
import { MIXED_SWITCH_FILE, NOTIFICATION_FILE } from '../nz-gas/notification/files.ts';
import { FILE_TYPES } from '../nz-gas/registry/files.ts';
import { REGISTRY_REPORTS } from '../nz-gas/report/reports.ts';
import { EIEP6_TYPES } from '../nz-gas/service-request/messages.ts';
import { CODE_TABLES } from '../nz-gas/static/owned-codes.ts';
import { MESSAGE_TYPES } from '../nz-gas/switch/messages.ts';
import { REMINDER_TYPE } from './cases/reminders.ts';
import { REPEAT_NOTICE } from './resending.ts';
import { WARNING_NOTICE } from './text-faults.ts';

/** The ICD's flows of a transfer, TFR, or of its correction, ECNET, whose incoming user is the previous one. */
function transferFlows(process: string, incoming: string): string[] {
  const toSome = [
    ...[incoming, 'CU', 'NO'].map((to) => `NOTF-${to}`),
    ...['OBJ', 'WOB'].flatMap((step) => [`${step}-NOTF-${incoming}`, `${step}-NOTF-OP`]),
  ];
  return [...toSome, 'PEND-NOTF', 'CONF-NOTF', 'CAN-NOTF'].map((step) => `${process}-${step}`);
}

const NEW_ZEALAND = [
  FILE_TYPES.acknowledgement,
  ...MESSAGE_TYPES.map(FILE_TYPES.switchDelivery),
  MIXED_SWITCH_FILE.type,
  NOTIFICATION_FILE.type,
  ...Object.values(REGISTRY_REPORTS).map(({ fileType }) => fileType),
  ...Object.values(CODE_TABLES).map(({ noticeType }) => noticeType),
  ...Object.keys(INBOX_TYPES),
  ...EIEP6_TYPES,
  ACKNOWLEDGEMENT_TYPE,
  ...REPORT_CODES.map((code) => code.toUpperCase()),
];

const AUSTRALIA = [
  ACKNOWLEDGEMENT_FLOW,
  ...Object.values(CSV_ACKNOWLEDGEMENT.types),
  ...['DSD', 'BSCMR-RESP', 'ECNND-CONF-NOTF'],
  ...Object.values(STATUS_CHANGES).flatMap(({ flow }) => [`${flow}-MR-ALT`, `${flow}-CAN-NOTF`]),
  ...transferFlows('TFR', 'IU'),
  ...transferFlows('ECNET', 'PU'),
  ...['TFR-PEND-MI-NOTF', 'TFR-MAR-NOTF', 'TFR-ALERT-IU'],
  ...[
    NOTICE,
    WITHDRAWAL,
    ...Object.values(RESPONSE_TABLES),
    ...ENWAVE_OUTBOUND.map(({ table }) => table),
  ].map(({ name }) => name),
  ...['SO-REQ', 'SO-RESP', 'SREAD-REQ', 'SREAD-RESP', 'VERIFY-REQ', 'VERIFY-RESP', 'SR-WITHDRAWN'],
  ...['NMID-RESP', 'T283', 'T282-FINDINGS'],
  ...EXCHANGES.map(({ type }) => type),
  ...['NOT-ROLR', 'NOT-ROLR-TD', LIST_ACKNOWLEDGEMENT.name],
  ...Object.entries(ROLR_FILES).flatMap(([type, { to }]) => (to === 'operator' ? [] : type)),
];

/** Every type of file that Linepack puts in a mailbox. */
export const MAILBOX_TYPES: string[] = [
  ...new Set([REMINDER_TYPE, REPEAT_NOTICE, WARNING_NOTICE, ...NEW_ZEALAND, ...AUSTRALIA]),
].sort();

import { ACKNOWLEDGEMENT_FLOW } from './asexml/envelope.ts';
import { ENWAVE_OUTBOUND } from './enwave-transfer/layouts.ts';
import { NOTICE, WITHDRAWAL } from './enwave-transfer/messages.ts';
import { RESPONSE_TABLES } from './enwave-transfer/responses.ts';
import { EXCHANGES } from './exchange/catalogue.ts';
import { STATUS_CHANGES } from './registry/codes.ts';
import type { Region } from './registry/regions.ts';
import { ROLR_FILES } from './rolr/files.ts';
import { ACKNOWLEDGEMENT as LIST_ACKNOWLEDGEMENT } from './rolr/layouts.ts';
import { CSV_ACKNOWLEDGEMENT } from './sftp/acknowledgement.ts';

/** The ICD's flows of a transfer, TFR, or of its correction, ECNET, whose incoming user is the previous one. */
function transferFlows(process: string, incoming: string): string[] {
  const toSome = [
    ...[incoming, 'CU', 'NO'].map((to) => `NOTF-${to}`),
    ...['OBJ', 'WOB'].flatMap((step) => [`${step}-NOTF-${incoming}`, `${step}-NOTF-OP`]),
  ];
  return [...toSome, 'PEND-NOTF', 'CONF-NOTF', 'CAN-NOTF'].map((step) => `${process}-${step}`);
}

const SAWA = [
  ...Object.values(CSV_ACKNOWLEDGEMENT.types),
  ...transferFlows('TFR', 'IU'),
  ...transferFlows('ECNET', 'PU'),
  ...['TFR-PEND-MI-NOTF', 'TFR-MAR-NOTF', 'TFR-ALERT-IU'],
];

const ENWAVE = [
  NOTICE,
  WITHDRAWAL,
  ...Object.values(RESPONSE_TABLES),
  ...ENWAVE_OUTBOUND.map(({ table }) => table),
];

export const auMailboxTypes = (region: Region): string[] => [
  ...(region === 'vic' ? ENWAVE.map(({ name }) => name) : SAWA),
  ACKNOWLEDGEMENT_FLOW,
  ...['DSD', 'BSCMR-RESP', 'ECNND-CONF-NOTF'],
  ...Object.values(STATUS_CHANGES).flatMap(({ flow }) => [`${flow}-MR-ALT`, `${flow}-CAN-NOTF`]),
  ...['SO-REQ', 'SO-RESP', 'SREAD-REQ', 'SREAD-RESP', 'VERIFY-REQ', 'VERIFY-RESP', 'SR-WITHDRAWN'],
  ...['NMID-RESP', 'T283', 'T282-FINDINGS'],
  ...EXCHANGES.map(({ type }) => type),
  ...['NOT-ROLR', 'NOT-ROLR-TD', LIST_ACKNOWLEDGEMENT.name],
  ...Object.entries(ROLR_FILES).flatMap(([type, { to }]) => (to === 'operator' ? [] : type)),
];

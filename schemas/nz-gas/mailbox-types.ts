import { REPORT_CODES } from './allocation/reports.ts';
import { ACKNOWLEDGEMENT_TYPE } from './allocation/submissions.ts';
import { INBOX_TYPES } from './exchange/kind.ts';
import { MIXED_SWITCH_FILE, NOTIFICATION_FILE } from './notification/files.ts';
import { FILE_TYPES } from './registry/files.ts';
import { REGISTRY_REPORTS } from './report/reports.ts';
import { EIEP6_TYPES } from './service-request/messages.ts';
import { CODE_TABLES } from './static/owned-codes.ts';
import { MESSAGE_TYPES } from './switch/messages.ts';

export const NZ_MAILBOX_TYPES: string[] = [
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

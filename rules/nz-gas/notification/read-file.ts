import { atLine, type Checked, fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Layout } from '../../../schemas/core/layouts/layout.ts';
import type { Arrival, FileReading } from '../../../schemas/core/messages.ts';
import type { Caller } from '../../../schemas/core/participants.ts';
import type { ResendRequest } from '../../../schemas/nz-gas/notification/api.ts';
import {
  RESEND_LIMITS,
  RESEND_REQUESTS,
  type ResendAction,
} from '../../../schemas/nz-gas/notification/files.ts';
import { OWNER_ROLES } from '../../../schemas/nz-gas/notification/preferences.ts';
import { type Row, readRows } from '../../core/files/csv.ts';
import { readDetail } from '../../core/files/detail-rows.ts';
import { fileTypeOf, readHeader } from '../registry/header.ts';
import { periodFaults } from './resend.ts';

const ACTIONS = Object.keys(RESEND_REQUESTS) as ResendAction[];

/** Reads a file of requests to resend, or gives null if the rows are not one. */
export function readResendFile([first, ...rows]: Row[], sender: Caller): FileReading | null {
  const action = ACTIONS.find((each) => RESEND_REQUESTS[each].fileType === fileTypeOf(first));
  if (!first || !action) return null;

  const { faults, ...file } = readHeader(first, rows, sender);
  if (!OWNER_ROLES.some((role) => sender.roles.includes(role)))
    faults.unshift(
      fault(GENERAL_FAULTS.forbidden, null, 'only a distributor, retailer or meter owner may ask'),
    );
  if (rows.length > RESEND_LIMITS.requestsInFile) {
    const detail = `a file holds at most ${RESEND_LIMITS.requestsInFile} requests`;
    return { ...file, faults: [...faults, fault(GENERAL_FAULTS.tooLarge, null, detail)], messages: [] };
  }
  const messages = rows.map((row): Arrival => {
    const request = readRequest(action, row);
    return {
      type: action,
      raw: row.raw,
      lines: { '': row.line },
      ...(request.ok
        ? { subject: sender.code, body: request.value, userReference: request.value.userReference }
        : { subject: null, faults: atLine(row.line, request.faults) }),
    };
  });
  return { ...file, faults, messages };
}

/** Reads a well-formed request again from its row, since earlier releases stored no body with it. */
export function storedRequest(action: ResendAction, raw: string): ResendRequest {
  const rows = readRows(raw);
  const [request] = rows.ok ? rows.value.map((row) => readRequest(action, row)) : [];
  if (!request?.ok) throw new Error('A request to resend was stored, and cannot be read again.');
  return request.value;
}

function readRequest(action: ResendAction, row: Row): Checked<ResendRequest> {
  const request = readDetail(RESEND_REQUESTS[action].layout as Layout, row) as Checked<ResendRequest>;
  const faults = request.ok ? periodFaults(request.value) : [];
  return faults.length > 0 ? { ok: false, faults } : request;
}

import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import { CHANGE_REQUEST, OBJECTION_WITHDRAWAL } from '../../../schemas/au-gas/sawa-transfer/messages.ts';
import {
  CORRECTION,
  type PartyRole,
  PERIODS,
  TRANSFER_REASONS,
} from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import type { MessageForm } from '../../core/ui/message-button.tsx';
import { optionsOf } from '../../core/ui/options.ts';
import { WHICH_MIRN } from '../registry/forms.ts';
import { regionPath } from '../registry/paths.ts';
import { siteOf } from '../registry/presenter.tsx';

const pathOf = (region: Region, step: string): string => `${regionPath(region)}/transfers/${step}`;

export function transferRequest(region: Region): MessageForm {
  const { changeReason, proposedDate } = CHANGE_REQUEST.fields;
  return {
    label: 'Request a transfer',
    lead: 'A basic meter moves on its first actual read from the proposed date, and an interval meter on the day.',
    path: pathOf(region, 'requests'),
    fields: {
      ...WHICH_MIRN,
      changeReason: { ...changeReason, ask: 'Type' },
      proposedDate: { ...proposedDate, hint: 'For a correction, the day of the wrong transfer' },
    },
  };
}

/** What a party might send next, likeliest first. The API decides what it may. */
export function formsFor(
  found: CaseView,
  participant: string,
  lastResort: string | null | undefined,
): (MessageForm | false)[] {
  const { open, parties, facts, deadlines, waitingOn, stage } = found;
  if (!open) return [];
  const { region } = siteOf(found);
  const { requestId } = facts;
  const role = objectorRole(found, participant, lastResort);
  const given = { requestId, role, objectionCode: 'DECLINED' };
  const objections = facts.objections?.split(', ') ?? [];
  const hasObjected = stage === 'OBJ' && waitingOn.includes(participant);
  const isInTime = deadlines.some(({ type, status }) => type === PERIODS.objection && status === 'running');
  return [
    hasObjected && {
      label: 'Withdraw the objection',
      lead: 'The transfer goes on once the time for withdrawing has run out.',
      path: pathOf(region, 'objection-withdrawals'),
      given,
      fields: {
        objectionId: {
          ...OBJECTION_WITHDRAWAL.fields.objectionId,
          ask: 'Objection',
          codes: optionsOf(objections),
        },
      },
    },
    role !== undefined &&
      isInTime &&
      !hasObjected && {
        label: 'Object',
        lead: 'Unless you withdraw the objection in time, the request is cancelled.',
        path: pathOf(region, 'objections'),
        given,
      },
    parties.incomingUser === participant && {
      label: 'Withdraw the request',
      lead: 'The request is cancelled, and every party is told.',
      path: pathOf(region, 'withdrawals'),
      given: { requestId },
    },
  ];
}

/** WA cl 86, and cl 36 for a correction. */
function objectorRole(
  { parties, facts }: CaseView,
  participant: string,
  lastResort: string | null | undefined,
): PartyRole | undefined {
  if (parties.network === participant) return 'NO';
  if (parties.currentUser !== participant) return undefined;
  if (facts.reason === TRANSFER_REASONS[CORRECTION]) return 'USER';
  return facts.region === 'wa' && lastResort === participant ? 'ROLR' : undefined;
}

import { checksumOf } from '../../../schemas/au-gas/registry/checksum.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { fileName } from './files.ts';
import { gboIdOf } from './participants.ts';
import type { Moment, Occasion } from './step.ts';

interface Addressed {
  to: string;
  flow: string;
  caseId?: string;
}

/** One of the ICD's notices, which have required contents and no format. */
export function textMail(
  occasion: Occasion,
  { to, flow, caseId }: Addressed,
  contents: Record<string, string>,
): Mail {
  const lines = { 'Notice type': flow, From: gboIdOf(occasion, OPERATOR), ...contents };
  return {
    recipient: to,
    type: flow,
    name: fileName(occasion, { flow, from: OPERATOR, to, extension: 'TXT' }),
    timeNamed: true,
    content: Object.entries(lines)
      .map(([label, value]) => `${label}: ${value}\r\n`)
      .join(''),
    sentAt: occasion.at,
    messageId: null,
    ...(caseId && { caseId }),
  };
}

/** The same, about a MIRN. */
export function textNotice(
  moment: Moment,
  addressed: Addressed,
  contents: Record<string, string>,
): { mail: Mail } {
  const { mirn } = moment.site;
  return {
    mail: textMail(moment, addressed, { MIRN: mirn, 'MIRN checksum': String(checksumOf(mirn)), ...contents }),
  };
}

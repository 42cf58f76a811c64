import { checksumOf } from '../../../schemas/au-gas/registry/checksum.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import type { Notice } from '../asexml/mail.ts';
import { fileName } from './files.ts';
import { gboIdOf } from './participants.ts';
import type { RegionContext, SiteContext } from './step.ts';

type Addressed = Pick<Notice, 'to' | 'flow' | 'caseId'>;

/** One of the ICD's notices, which have required contents and no format. */
export function textMail(
  context: RegionContext,
  { to, flow, caseId }: Addressed,
  contents: Record<string, string>,
): Mail {
  const lines = { 'Notice type': flow, From: gboIdOf(context, OPERATOR), ...contents };
  return {
    recipient: to,
    type: flow,
    name: fileName(context, { flow, from: OPERATOR, to, extension: 'TXT' }),
    timeNamed: true,
    content: Object.entries(lines)
      .map(([label, value]) => `${label}: ${value}\r\n`)
      .join(''),
    sentAt: context.at,
    messageId: null,
    ...(caseId && { caseId }),
  };
}

/** The same, about a MIRN. */
export function textNotice(
  context: SiteContext,
  addressed: Addressed,
  contents: Record<string, string>,
): { mail: Mail } {
  const { mirn } = context.site;
  return {
    mail: textMail(context, addressed, {
      MIRN: mirn,
      'MIRN checksum': String(checksumOf(mirn)),
      ...contents,
    }),
  };
}

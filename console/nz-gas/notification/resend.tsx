import type { ReactNode } from 'react';
import type { Resent } from '../../../schemas/nz-gas/notification/api.ts';
import {
  RESEND_LIMITS,
  RESEND_NOTIFICATIONS,
  RESEND_SWITCH_MESSAGES,
} from '../../../schemas/nz-gas/notification/files.ts';
import { OWNER_ROLES } from '../../../schemas/nz-gas/notification/preferences.ts';
import { request } from '../../core/api/request.ts';
import { useToday, useViewer } from '../../core/api/session.ts';
import { count } from '../../core/format.ts';
import { filled, without } from '../../core/ui/asked.ts';
import { DeclaredFields } from '../../core/ui/declared-fields.tsx';
import { FormButton } from '../../core/ui/dialog.tsx';

const RESENDS = [
  { path: 'switch-messages', noun: 'switch message', layout: RESEND_SWITCH_MESSAGES },
  { path: 'notifications', noun: 'notification', layout: RESEND_NOTIFICATIONS },
];

/** NP-040 and NP-050 */
export function ResendButtons(): ReactNode {
  const today = useToday('nz');
  if (!useViewer().is(...OWNER_ROLES)) return null;
  return RESENDS.map(({ path, noun, layout }) => (
    <FormButton
      key={path}
      label={`Resend ${noun}s`}
      submit="Resend"
      onSubmit={async (values) => {
        const file = await request<Resent>('POST', `/v1/nz/resend/${path}`, values);
        return `${file.name} is in your mailbox, with ${count(file.count, noun)}.`;
      }}
    >
      <p className="muted">
        All that were delivered in a period of up to {RESEND_LIMITS.days} days come again in one file.
      </p>
      <DeclaredFields
        fields={filled(without(layout.fields, ['userReference']), { from: today, to: today })}
      />
    </FormButton>
  ));
}

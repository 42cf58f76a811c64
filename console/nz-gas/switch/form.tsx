import { type ReactNode, useContext, useRef, useState } from 'react';
import { useLocation } from 'wouter';
import type { DeadlineView } from '../../../schemas/core/cases/api.ts';
import type { DryRun, Receipt } from '../../../schemas/core/messages.ts';
import type { MessageType } from '../../../schemas/nz-gas/switch/messages.ts';
import { BREACH_TYPES, type BreachType } from '../../../schemas/nz-gas/switch/switch.ts';
import { actingHeaders, DepartedContext } from '../../core/api/acting.ts';
import { newIdempotencyKey, request } from '../../core/api/request.ts';
import { ActingReason } from '../../core/ui/acting-reason.tsx';
import { Field } from '../../core/ui/field.tsx';
import { Form } from '../../core/ui/form.tsx';
import { Notice } from '../../core/ui/page.tsx';
import { toast } from '../../core/ui/toast.tsx';
import type { Values } from '../../core/ui/values.ts';
import { MESSAGE_FIELDS, type Prefill } from './fields.tsx';

/** Does a dry run first. If the message would breach, it warns and waits for a second click. `close` is for a dialog. */
export function SwitchForm({
  type,
  close,
  ...prefill
}: Prefill & { type: MessageType; close?(): void }): ReactNode {
  const [, navigate] = useLocation();
  const [breaches, setBreaches] = useState<DeadlineView[]>([]);
  // Kept until the form is changed, so that sending again after a lost answer sends nothing twice.
  const key = useRef<string | null>(null);
  const departed = useContext(DepartedContext);
  const Fields = MESSAGE_FIELDS[type];

  async function send(typed: Values): Promise<void> {
    const { values, headers } = actingHeaders(departed, typed);
    const [path, body] = [`/v1/nz/switching/${type.toLowerCase()}`, { ...values, icp: prefill.icp.icp }];
    if (breaches.length === 0 && !key.current) {
      const trial = await request<DryRun>('POST', `${path}?dryRun=true`, body, headers);
      if (trial.breaches.length > 0) return setBreaches(trial.breaches);
    }
    key.current ??= newIdempotencyKey();
    const { caseId, warnings } = await request<Receipt>('POST', path, body, {
      ...headers,
      'idempotency-key': key.current,
    });
    toast(
      caseId
        ? [`The ${type} is accepted.`, ...warnings.map(({ message }) => message)].join(' ')
        : `The ${type} is received, and counts from now. Its verdict will be in your mailbox.`,
    );
    if (close) return close();
    navigate(caseId ? `/cases/${caseId}` : '/mailbox');
  }

  function changed(): void {
    key.current = null;
    setBreaches([]);
  }

  return (
    <Form
      submit={breaches.length > 0 ? `Send the ${type} anyway` : `Send the ${type}`}
      onSubmit={send}
      onChange={changed}
      onCancel={close}
    >
      <Fields {...prefill} />
      <Field name="userReference" label="Your reference (optional)" />
      <ActingReason />
      {breaches.length > 0 && (
        <Notice tone="warn" title="This message would be accepted, but in breach">
          <ul>
            {breaches.map(({ type: breach, owedBy }) => (
              <li key={breach}>
                {breach} against {owedBy}: {BREACH_TYPES[breach as BreachType]}.
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </Form>
  );
}

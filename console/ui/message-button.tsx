import { type ReactNode, useRef } from 'react';
import { useLocation } from 'wouter';
import type { Receipt } from '../../schemas/messages.ts';
import { ApiError, request } from '../api/request.ts';
import { type AskedFields, DeclaredFields } from './declared-fields.tsx';
import { FormButton } from './dialog.tsx';
import type { Values } from './form.tsx';

/** A message for the inbox, as a form. */
export interface MessageForm {
  /** On the button that opens it. */
  label: string;
  /** What sending it does. */
  lead: string;
  path: string;
  fields?: AskedFields;
  /** What is sent without being asked for. The form's own values are laid over it. */
  given?: object;
  /** For a request that is not just those two together. */
  bodyOf?(values: Values): object;
}

export function MessageButton({ form, className }: { form: MessageForm; className?: string }): ReactNode {
  const { label, lead, path, fields = {}, given, bodyOf = (values) => values } = form;
  const [, navigate] = useLocation();
  // Kept while a message has no answer, so that sending it again sends nothing twice.
  const unanswered = useRef<{ text: string; key: string }>(null);

  async function send(values: Values): Promise<string> {
    const body = bodyOf({ ...given, ...values });
    const text = JSON.stringify(body);
    if (unanswered.current?.text !== text)
      unanswered.current = { text, key: crypto.getRandomValues(new Uint32Array(4)).join('-') };
    try {
      const receipt = await request<Receipt>('POST', path, body, {
        'idempotency-key': unanswered.current.key,
      });
      unanswered.current = null;
      if (receipt.caseId) navigate(`/cases/${receipt.caseId}`);
      return outcomeOf(receipt);
    } catch (error) {
      if (!(error instanceof ApiError && error.status === 422)) throw error;
      unanswered.current = null;
      throw error;
    }
  }

  return (
    <FormButton className={className} label={label} title={label} submit="Send" onSubmit={send}>
      <p className="muted">{lead}</p>
      {Object.keys(fields).length > 0 && <DeclaredFields fields={fields} />}
    </FormButton>
  );
}

export function MessageButtons({
  forms,
  urgent,
}: {
  forms: (MessageForm | false | undefined)[];
  urgent?: boolean;
}): ReactNode {
  return forms
    .filter((form) => !!form)
    .map((form, index) => (
      <MessageButton key={form.label} form={form} className={urgent && index === 0 ? 'primary' : undefined} />
    ));
}

function outcomeOf({ status, warnings }: Receipt): string {
  if (status === 'received')
    return 'The message is received, and counts from now. Its verdict will be in your mailbox.';
  return ['The message is accepted.', ...warnings.map(({ message }) => message)].join(' ');
}

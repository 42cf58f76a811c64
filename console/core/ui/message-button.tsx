import { type FormEvent, type ReactNode, useContext, useRef, useState } from 'react';
import { useLocation } from 'wouter';
import type { Receipt } from '../../../schemas/core/messages.ts';
import { actingHeaders, DepartedContext } from '../api/acting.ts';
import { ApiError, newIdempotencyKey, request } from '../api/request.ts';
import { ActingReason } from './acting-reason.tsx';
import type { AskedFields } from './asked.ts';
import { DeclaredFields } from './declared-fields.tsx';
import { FormButton } from './dialog.tsx';
import type { Values } from './values.ts';

/** A message for the inbox, as a form. */
export interface MessageForm {
  /** On the button that opens it. */
  label: string;
  /** Over the form, if the label is not enough. */
  title?: string;
  /** What sending it does. */
  lead: string;
  path: string;
  fields?: AskedFields;
  /** More fields, which depend on the value of the field named `choice`. */
  following?: { choice: string; fields(chosen: string): AskedFields };
  /** What is sent without being asked for. The form's own values are laid over it. */
  given?: object;
  /** Reshapes `given` and the form's values, where the route wants another body. */
  bodyOf?(values: Values): object;
  /** The page to go to once it is accepted, if it opens no case. */
  leadsTo?(values: Values): string;
}

export function MessageButton({ form, className }: { form: MessageForm; className?: string }): ReactNode {
  const { label, title, lead, path, given, leadsTo, bodyOf = (values) => values } = form;
  const [, navigate] = useLocation();
  const departed = useContext(DepartedContext);
  // Until the API answers, a retry uses the same idempotency key.
  const unanswered = useRef<{ text: string; key: string }>(null);

  async function send(typed: Values): Promise<string> {
    const { values, headers } = actingHeaders(departed, typed);
    const body = bodyOf({ ...given, ...values });
    const text = JSON.stringify(body);
    if (unanswered.current?.text !== text) unanswered.current = { text, key: newIdempotencyKey() };
    try {
      const receipt = await request<Receipt>('POST', path, body, {
        ...headers,
        'idempotency-key': unanswered.current.key,
      });
      unanswered.current = null;
      if (receipt.caseId) navigate(`/cases/${receipt.caseId}`);
      else if (leadsTo && receipt.status !== 'received') navigate(leadsTo(values));
      return outcomeOf(receipt);
    } catch (error) {
      if (!(error instanceof ApiError && error.status === 422)) throw error;
      unanswered.current = null;
      throw error;
    }
  }

  return (
    <FormButton className={className} label={label} title={title} submit="Send" onSubmit={send}>
      <p className="muted">{lead}</p>
      {form.fields && <Questions fields={form.fields} following={form.following} />}
      <ActingReason />
    </FormButton>
  );
}

function Questions({ fields = {}, following }: Pick<MessageForm, 'fields' | 'following'>): ReactNode {
  // A choice can move a field out of "More fields", which remounts it, so its text is kept here.
  const [typed, setTyped] = useState<Values>({});
  const chosen = following && String(typed[following.choice] ?? fields[following.choice]?.value ?? '');
  const asked = Object.entries({ ...fields, ...following?.fields(chosen ?? '') });

  function changed({ target }: FormEvent): void {
    const { name, form } = target as HTMLSelectElement;
    if (form && name === following?.choice) setTyped(Object.fromEntries(new FormData(form)));
  }

  const kept = asked.map(([name, field]) => [name, name in typed ? { ...field, value: typed[name] } : field]);
  return (
    <div className="form" onChange={changed}>
      <DeclaredFields fields={Object.fromEntries(kept)} />
    </div>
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
  const found = warnings.map(({ field, message }) => (field ? `${field}: ${message}` : message));
  return ['The message is accepted.', ...found, ...new Set(warnings.map(({ remedy }) => remedy))].join(' ');
}

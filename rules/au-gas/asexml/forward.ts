import { auEnvelope } from '../../../schemas/au-gas/asexml/envelope.ts';
import type { Group } from '../../../schemas/au-gas/asexml/transaction.ts';
import { element, type XmlElement } from '../../../schemas/au-gas/asexml/xml.ts';
import type { Envelope } from '../../../schemas/core/messages.ts';
import { referenceTo } from '../../../schemas/core/messages.ts';
import type { Addressed, Notice } from './mail.ts';
import { readXml } from './xml.ts';

export interface Forwardable {
  id: number;
  sender: string;
  receivedAt: Date;
  raw: string;
  envelope?: Envelope | null | undefined;
}

/**
 * A transaction or acknowledgement on its way from one participant to another, under its sender's own id.
 * One that came as aseXML goes on whole, with any elements that Linepack does not know. One that came as
 * JSON goes as `written` makes it.
 */
export function forwarded(
  message: Forwardable,
  addressed: Addressed,
  { group, written }: { group: Group; written(): XmlElement },
): Notice {
  const { id, sender: from, receivedAt: at, raw } = message;
  if (!message.envelope) throw new Error(`Message ${id} is not Australian.`);
  const envelope = auEnvelope(message.envelope);
  const sent = raw.startsWith('<') ? readXml(raw) : undefined;
  const root = sent?.ok ? sent.value.root : undefined;
  const made = written();
  const original = root?.name === 'Transaction' ? root.children.find(({ name }) => name === made.name) : root;
  const inReplyTo = root?.attributes.initiatingTransactionID ?? addressed.inReplyTo;
  return {
    ...addressed,
    ...(inReplyTo && { inReplyTo }),
    from,
    at,
    region: envelope.region,
    group: envelope.group ?? group,
    messageId: id,
    transactionId: referenceTo({ id, envelope }),
    content: original ? withPrefixes(original) : made,
  };
}

/** Reading drops prefixes, whatever they were. These are the ones that Linepack's envelope declares. */
function withPrefixes({ name, attributes, children, text }: XmlElement): XmlElement {
  const prefixed = Object.entries(attributes).map(([key, value]) =>
    key === 'nil' || (key === 'type' && value.includes(':'))
      ? [`xsi:${key}`, value.replace(/^.*:/, 'ase:')]
      : [key, value],
  );
  return element(name, Object.fromEntries(prefixed), children.length > 0 ? children.map(withPrefixes) : text);
}

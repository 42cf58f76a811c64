import Papa from 'papaparse';
import { ORDER_REQUEST, ORDER_RESPONSE } from '../../../schemas/au-gas/service-request/orders.ts';
import {
  READ_REQUEST,
  READ_RESPONSE,
  VERIFY_REQUEST,
  VERIFY_RESPONSE,
} from '../../../schemas/au-gas/service-request/reads.ts';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import type { Fields } from '../../../schemas/core/layouts/layout.ts';
import type { MessageView } from '../../../schemas/core/messages.ts';
import { EIEP6_FILES } from '../../../schemas/nz-gas/service-request/messages.ts';
import { useGet } from '../api/queries.ts';
import type { Values } from '../ui/values.ts';

// The API gives a message only as it was sent, so its values are read here, for showing and for filling forms.

const TRANSACTIONS = [
  ORDER_REQUEST,
  ORDER_RESPONSE,
  READ_REQUEST,
  READ_RESPONSE,
  VERIFY_REQUEST,
  VERIFY_RESPONSE,
];

/** By the type of message. */
export const FIELDS: Record<string, Fields> = Object.fromEntries([
  ...Object.entries(EIEP6_FILES).map(([type, { header }]) => [type, header.fields]),
  ...TRANSACTIONS.map(({ element, fields }) => [element, fields]),
]);

export function valuesIn({ type, raw }: MessageView): Values {
  if (raw.startsWith('{')) return JSON.parse(raw);
  return (type in EIEP6_FILES ? inHeaderRow : inTransaction)(raw, FIELDS[type] ?? {});
}

function inHeaderRow(raw: string, fields: Fields): Values {
  const [[, ...cells] = []] = Papa.parse<string[]>(raw, { preview: 1 }).data;
  const read = Object.entries(fields).flatMap(([key, { fromCell, schema }], index) => {
    const cell = cells[index]?.trim();
    return cell ? [[key, schema.safeParse(fromCell?.(cell) ?? cell).data]] : [];
  });
  return Object.fromEntries(read);
}

function inTransaction(raw: string, fields: Fields): Values {
  // A transaction is kept without the envelope that declares its prefixes.
  const unprefixed = raw.replace(/<[^<>!]+>/g, (tag) =>
    tag.replace(/\s[\w.-]+:[\w.-]+\s*=\s*("[^"]*"|'[^']*')/g, '').replace(/^(<\/?)[\w.-]+:/, '$1'),
  );
  const xml = new DOMParser().parseFromString(unprefixed, 'application/xml');
  const read = Object.entries(fields).flatMap(([key, { label, items }]) => {
    if (items || label.includes('@')) return [];
    const texts = [...xml.querySelectorAll(label.replaceAll('/', '>'))].map((each) =>
      each.textContent?.trim(),
    );
    return texts.some(Boolean) ? [[key, texts.join(' ')]] : [];
  });
  return Object.fromEntries(read);
}

/** The requester's own message, which work that a transfer implied, or that nobody asked for, does not have. */
export function raisingMessage({ timeline: [first], parties }: CaseView): string | null {
  return first && first.actor === parties.requester ? first.messageId : null;
}

export function useAsRaised(found: CaseView): Values {
  const id = raisingMessage(found);
  const message = useGet<MessageView>(id && `/v1/messages/${id}`, 'fixed').data;
  return message ? valuesIn(message) : {};
}

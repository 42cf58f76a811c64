import { ORDER_REQUEST, ORDER_RESPONSE } from '../../../schemas/au-gas/service-request/orders.ts';
import {
  READ_REQUEST,
  READ_RESPONSE,
  VERIFY_REQUEST,
  VERIFY_RESPONSE,
} from '../../../schemas/au-gas/service-request/reads.ts';
import type { Fields } from '../../../schemas/core/layouts/layout.ts';
import type { MessageReader } from '../../core/service-request/as-sent.ts';
import type { Values } from '../../core/ui/values.ts';

const TRANSACTIONS = [
  ORDER_REQUEST,
  ORDER_RESPONSE,
  READ_REQUEST,
  READ_RESPONSE,
  VERIFY_REQUEST,
  VERIFY_RESPONSE,
];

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

export const READER: MessageReader = {
  fields: Object.fromEntries(TRANSACTIONS.map(({ element, fields }) => [element, fields])),
  read: inTransaction,
  hidden: ['to', 'checksum', 'actionType', 'responseType', 'initiatedAt', 'accessedAt', 'processedAt'],
};

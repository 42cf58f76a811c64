import { z } from 'zod';
import { B2B_EVENTS } from '../../../schemas/au-gas/asexml/events.ts';
import { ALL, type Exchange, type ExchangeBody, jsonOf } from '../../../schemas/au-gas/exchange/exchange.ts';
import { EXCHANGE_FAULTS } from '../../../schemas/au-gas/exchange/faults.ts';
import { type Checked, fault, quote, refuse } from '../../../schemas/core/faults.ts';
import { validate } from '../../../schemas/core/validate.ts';
import { asEvent, asEvents } from '../asexml/events.ts';
import type { RegionData } from '../registry/participants.ts';
import { notInMarket, partyOf } from './arrival.ts';
import { rowsInJson } from './rows.ts';

interface Given extends Record<string, unknown> {
  to: string;
  inReplyTo?: string;
}

export function readExchangeJson(
  exchange: Exchange,
  input: unknown,
  regionData: RegionData,
): Checked<ExchangeBody> {
  const form = exchange.forms[regionData.region];
  if (!form) return refuse(notInMarket(exchange, regionData.region));
  const given = validate(jsonOf(exchange, form, z.unknown()), input);
  if (!given.ok) return { ok: false, faults: asEvents(given.faults, B2B_EVENTS.invalid) };

  const { to: id, inReplyTo, ...record } = given.value as Given;
  const to = partyOf(regionData, id);
  if (!to || (to === ALL && form.as !== 'file')) {
    const found = fault(EXCHANGE_FAULTS.unknownRecipient, 'to', quote(id));
    return refuse(form.as === 'file' ? found : asEvent(found, B2B_EVENTS.invalid));
  }
  const heading = { to, ...(inReplyTo && { inReplyTo }) };
  if (form.as === 'elements') return { ok: true, value: { ...heading, rows: [record] } };
  const read = rowsInJson(exchange, form, record.rows as unknown[]);
  return read.ok ? { ok: true, value: { ...heading, ...read.value } } : read;
}

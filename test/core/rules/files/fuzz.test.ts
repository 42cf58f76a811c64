import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ASEXML_ENQUIRIES } from '../../../../rules/au-gas/discovery/inbound.ts';
import { REGISTER_MESSAGES } from '../../../../rules/au-gas/registry/inbound.ts';
import { TRANSFER_MESSAGES } from '../../../../rules/au-gas/sawa-transfer/inbound.ts';
import { REQUEST_MESSAGES } from '../../../../rules/au-gas/service-request/inbound.ts';
import { checkEiepFile } from '../../../../rules/nz-gas/exchange/check.ts';
import { REQUESTABLE } from '../../../../rules/nz-gas/report/read-file.ts';
import { ENWAVE_INBOUND } from '../../../../schemas/au-gas/enwave-transfer/layouts.ts';
import { EXCHANGES } from '../../../../schemas/au-gas/exchange/catalogue.ts';
import { CUSTOMER_LISTS } from '../../../../schemas/au-gas/rolr/customers.ts';
import { Fault } from '../../../../schemas/core/faults.ts';
import { SUBMISSION_TYPES } from '../../../../schemas/nz-gas/allocation/submissions.ts';
import { RESEND_REQUESTS } from '../../../../schemas/nz-gas/notification/files.ts';
import { MAINTENANCE_FILE_TYPES } from '../../../../schemas/nz-gas/registry/maintenance-files.ts';
import { requestTypeOf } from '../../../../schemas/nz-gas/report/report.ts';
import { REGISTRY_REPORTS } from '../../../../schemas/nz-gas/report/reports.ts';
import { EIEP6_TYPES } from '../../../../schemas/nz-gas/service-request/messages.ts';
import { CODE_TABLES } from '../../../../schemas/nz-gas/static/owned-codes.ts';
import { MESSAGE_TYPES } from '../../../../schemas/nz-gas/switch/messages.ts';
import { readMarketFile } from '../../../support/rules/read-file.ts';
import { anAuMarket } from '../../../support/rules/sites.ts';
import { mutantsOf, SAMPLES } from '../../../support/samples.ts';

const { FUZZ_RUNS = 40, FUZZ_SEED = 1 } = process.env;
const refData = anAuMarket();

/** An EIEP file is passed on unread unless a check is asked for. */
function read({ name, sender, bytes }) {
  const reading = readMarketFile(bytes, { name, sender, refData });
  const check = reading.kind === 'nz-exchange' ? checkEiepFile(bytes, name) : undefined;
  const messages = reading.messages.flatMap((message) => [message, ...(message.parts ?? [])]);
  const faults = [reading, check, ...messages].flatMap((each) => each?.faults ?? []);
  return { ...reading, check, faults };
}

/** PostgreSQL takes neither a NUL nor half a character. */
function unstorable(value) {
  if (typeof value === 'string') return value.includes('\0') || !value.isWellFormed() ? [value] : [];
  return typeof value === 'object' && value ? Object.entries(value).flat().flatMap(unstorable) : [];
}

test('there is a good sample of every declared type', () => {
  const readings = SAMPLES.map(read);
  expect(readings.flatMap(({ faults }) => faults)).toEqual([]);
  const sampled = readings.flatMap(({ type, messages, check }) => [type, messages[0].type, check?.protocol]);
  const declared = [
    ...MESSAGE_TYPES,
    ...SUBMISSION_TYPES,
    ...EIEP6_TYPES,
    ...['EIEP1', 'EIEP14B', 'default', 'MIRNDISCOVERYREQUEST', 'MeterDataNotification'],
    ...Object.values(MAINTENANCE_FILE_TYPES),
    ...[RESEND_REQUESTS, CODE_TABLES].flatMap(Object.values).map(({ fileType }) => fileType),
    ...REQUESTABLE.map((name) => requestTypeOf(REGISTRY_REPORTS[name])),
    ...Object.keys(CUSTOMER_LISTS),
    ...Object.values(ENWAVE_INBOUND).map(({ table }) => table.name),
    ...EXCHANGES.map(({ type }) => type),
    ...[REGISTER_MESSAGES, TRANSFER_MESSAGES, REQUEST_MESSAGES, ASEXML_ENQUIRIES]
      .flatMap(Object.values)
      .flatMap(({ type, transaction }) => (transaction ? [type] : [])),
  ];
  expect(declared.filter((type) => !sampled.includes(type))).toEqual([]);
});

test.each(['', 'a'])('a long name in an XML fault is cut between characters (%j)', (pad) => {
  const { faults } = read({ ...SAMPLES[0], bytes: Buffer.from(`<${pad}${'𐐀'.repeat(80)}>`) });
  expect([faults.length, unstorable(faults)]).toEqual([1, []]);
});

test.each(SAMPLES.map((sample, index) => [sample.name, sample, index]))(
  'a damaged %s gives messages or faults, and all can be stored',
  (_, sample, index) => {
    const property = fc.property(mutantsOf(sample), (bytes) => {
      const reading = read({ ...sample, bytes });
      expect(unstorable(reading)).toEqual([]);
      for (const found of reading.faults) Fault.parse(found);
    });
    fc.assert(property, { seed: Number(FUZZ_SEED) * 1000 + index, numRuns: Number(FUZZ_RUNS) });
  },
);

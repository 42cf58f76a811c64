import { expect, test } from 'vitest';
import { webhookAddress } from '../../../../rules/core/webhooks/address.ts';

test.each([
  ['HTTPS://Example.COM:443/a?b=c', false, 'https://example.com/a?b=c'],
  ['http://127.0.0.1:8080/hook', true, 'http://127.0.0.1:8080/hook'],
  ['http://127.0.0.1:8080/hook', false, '290'],
  ['http://example.com/', true, '290'],
  ['https://user:word@example.com/', true, '290'],
  ['https://example.com/#part', true, '290'],
  ['ftp://example.com/', true, '290'],
  ['example.com/hook', true, '290'],
])('%s, with sandbox %s, gives %s', (text, sandbox, expected) => {
  const { value, faults } = webhookAddress(text, sandbox);
  expect(value ?? faults[0].code).toBe(expected);
});

import { expect, test } from 'vitest';
import { closureOf, given, NOT_OPEN } from '../../../support/rules/given.ts';
import { aMarket } from '../../../support/rules/market.ts';
import { deskOf, eiep6Decider, FAULT, FIELD_JOB, march } from './desk.ts';

test.each([FAULT, FIELD_JOB])(
  'closing an EIEP$name request sends each party the other’s file',
  (protocol) => {
    const { provider, asks, answers } = protocol;
    const { requests } = deskOf(protocol, [{ response: { hours: 4 } }]).reach();
    const closure = closureOf('SR-1', march('1 10:00'), {
      raisingBody: { number: 'SR1', recipient: provider },
    });

    const closed = given(eiep6Decider, requests, aMarket())
      .when(closure)
      .thenAccepted()
      .thenCases([{ market: 'nz-gas', stage: 'cancelled', deadlines: [{ status: 'dropped' }] }])
      .thenSentTo([provider, 'RETA', 'RETA', provider]);
    expect(closed.effects('mail').slice(0, 2)).toMatchObject([{ type: asks }, { type: answers }]);
    closed.when(closure).thenRefused(NOT_OPEN).thenSentTo([]);
  },
);

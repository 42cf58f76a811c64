import { expect, test } from 'vitest';
import { caseKindsOf } from '../../../../client/core/cases/kinds.ts';
import { scheduledWorkflowsOf } from '../../../../client/core/market.ts';
import { MARKETS } from '../../../../client/markets.ts';
import { distinct } from '../../../../rules/core/lists.ts';
import { ASEXML } from '../../../../schemas/au-gas/asexml/envelope.ts';
import { workflowKindsOf } from '../../../../workflows/core/definitions.ts';
import { aMarket } from '../../../support/rules/market.ts';
import { readMarketFile } from '../../../support/rules/read-file.ts';
import { anAuMarket } from '../../../support/rules/sites.ts';
import { SAMPLES } from '../../../support/samples.ts';

const refData = { ...anAuMarket(), gasGates: aMarket().gasGates, annualFactors: [{}] };

test.each(MARKETS)('in a store of $id alone, whatever can reach the relay has a workflow', (market) => {
  const workflows = workflowKindsOf([market]);
  const subjects = [
    // An aseXML file is split into messages of other processes, and has none of its own.
    ...market.processes.filter(({ kind }) => kind !== ASEXML),
    ...caseKindsOf([market]),
    ...scheduledWorkflowsOf({ markets: [market], refData }),
    ...Object.values(workflows).flatMap(({ successor }) => (successor?.kind ? successor : [])),
  ];
  expect(subjects.map(({ kind }) => kind).filter((kind) => !workflows[kind])).toEqual([]);
});

test('every message of every sample file has a workflow', () => {
  const kinds = SAMPLES.flatMap(({ name, sender, bytes }) => {
    const { kind, messages = [] } = readMarketFile(bytes, { name, sender, refData });
    return messages.filter(({ faults }) => !faults).map((message) => message.kind ?? kind);
  });
  const workflows = workflowKindsOf(MARKETS);
  expect(kinds).toEqual(expect.arrayContaining(['nz-switch', 'nz-registry-file', 'au-meter-data']));
  expect(distinct(kinds).filter((kind) => !workflows[kind])).toEqual([]);
});

test.each([
  ['one kind two workflows', { 'nz-switch': { type: 'ownSwitch' } }],
  ['two kinds one workflow', { 'own-switch': { type: 'nzSwitch' } }],
  ['a kind of the core another workflow', { 'service-request': { type: 'ownRequest' } }],
])('markets may not give %s', (_, workflowKinds) => {
  expect(() => workflowKindsOf([...MARKETS, { workflowKinds }])).toThrow(/one workflow of its own/);
});

import type { ReactNode } from 'react';
import type { CaseView } from '../../schemas/cases/api.ts';
import { ENWAVE_INBOUND } from '../../schemas/enwave-transfer/layouts.ts';
import { CANCELLATIONS, PERIODS, TRANSFER_STAGES } from '../../schemas/enwave-transfer/transfer.ts';
import { useViewer } from '../api/session.ts';
import { ReadButton } from '../au-registry/read-button.tsx';
import { AT_MIRN, siteOf } from '../au-registry/words.tsx';
import type { ProcessWords } from '../cases/processes.ts';
import { MessageButtons } from '../ui/message-button.tsx';
import { formsFor } from './forms.ts';

function Forms({ of: found }: { of: CaseView }): ReactNode {
  const { actingFor } = useViewer();
  const mustAct = found.waitingOn.includes(actingFor);
  const reads = mustAct && found.stage === 'PEN';
  return (
    <>
      {reads && <ReadButton className="primary" at={siteOf(found)} />}
      <MessageButtons urgent={mustAct && !reads} forms={formsFor(found, actingFor)} />
    </>
  );
}

const MESSAGES = Object.fromEntries(
  Object.values(ENWAVE_INBOUND).map(({ title, table }) => [table.name, title]),
);

export const ENWAVE_TRANSFER_WORDS: ProcessWords = {
  ...AT_MIRN,
  name: 'Enwave transfer',
  words: { ...AT_MIRN.words, ...CANCELLATIONS, Y: 'Yes', N: 'No' },
  stages: { ...TRANSFER_STAGES, ...MESSAGES },
  deadlines: {
    ...MESSAGES,
    [PERIODS.objectionWithdrawal]: 'Withdrawal of the objection',
    [PERIODS.resolvedObjection]: 'Withdrawal of a resolved objection',
    [PERIODS.relay]: 'Relay to the other parties',
    [PERIODS.read]: 'The transfer read',
  },
  periods: { [PERIODS.objection]: 'The time to object' },
  parties: ({ parties }) => `${parties.currentRetailer} → ${parties.newRetailer}`,
  Forms,
};

import type { ReactNode } from 'react';
import { ENWAVE_INBOUND } from '../../../schemas/au-gas/enwave-transfer/layouts.ts';
import { CANCELLATIONS, PERIODS, TRANSFER_STAGES } from '../../../schemas/au-gas/enwave-transfer/transfer.ts';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import { useViewer } from '../../core/api/session.ts';
import type { CasePresenter } from '../../core/cases/presenter.ts';
import { MessageButtons } from '../../core/ui/message-button.tsx';
import { mirnOf, siteOf } from '../registry/presenter.tsx';
import { ReadButton } from '../registry/read-button.tsx';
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

export const ENWAVE_TRANSFER_PRESENTER: CasePresenter = {
  subject: mirnOf,
  name: 'Enwave transfer',
  words: { ...CANCELLATIONS, Y: 'Yes', N: 'No' },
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

import type { ReactNode } from 'react';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import type { IcpView } from '../../../schemas/nz-gas/registry/api.ts';
import { useGet } from '../../core/api/queries.ts';
import { useViewer } from '../../core/api/session.ts';
import { DialogButton } from '../../core/ui/dialog.tsx';
import { SwitchForm } from './form.tsx';
import { MESSAGE_LABELS, messagesFor } from './next-messages.ts';

/** A retailer has the Switch page for these. The operator, acting for one, gets them on the case's page. */
export function DepartedForms({ of: found }: { of: CaseView }): ReactNode {
  const { actingFor } = useViewer();
  const icp = useGet<IcpView>(`/v1/nz/icps/${found.subject}`).data;
  if (!icp) return null;
  return messagesFor(found, actingFor).map((type) => (
    <DialogButton key={type} label={MESSAGE_LABELS[type]} title={`${MESSAGE_LABELS[type]} for ${actingFor}`}>
      {(close) => <SwitchForm type={type} icp={icp} facts={found.facts} close={close} />}
    </DialogButton>
  ));
}

import type { ReactNode } from 'react';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import type { IcpView } from '../../../schemas/nz-gas/registry/api.ts';
import { useMarketTime, useNames, useViewer } from '../../core/api/session.ts';
import { useAsRaised } from '../../core/service-request/as-sent.ts';
import { requestOf } from '../../core/service-request/request.ts';
import { MessageButtons } from '../../core/ui/message-button.tsx';
import { READER } from './reader.ts';
import { cancellation, faultReport, jobRequest } from './requests.ts';
import { updates } from './updates.ts';

/** EIEP6A has no fault without an ICP. */
export function RaiseInNz({ at }: { at?: IcpView }): ReactNode {
  const { is, may } = useViewer();
  const [providers, networks] = [useNames('meterOwner', 'distributor'), useNames('distributor')];
  if (!is('retailer') || !may('service')) return null;
  return <MessageButtons forms={[at && faultReport(at), jobRequest(at, providers, networks)]} />;
}

export function AnswerInNz({ of: found }: { of: CaseView }): ReactNode {
  const { actingFor } = useViewer();
  const now = useMarketTime()?.now;
  const request = requestOf(found);
  const raised = useAsRaised(found, READER);
  if (!found.open) return null;
  if (actingFor === request.provider) return now && <MessageButtons urgent forms={updates(request, now)} />;
  const cancels = actingFor === request.requester && !request.cancelling;
  return <MessageButtons forms={[cancels && cancellation(request, raised)]} />;
}

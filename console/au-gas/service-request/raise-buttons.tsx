import type { ReactNode } from 'react';
import type { MirnView, ReadView } from '../../../schemas/au-gas/registry/api.ts';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import { useItems } from '../../core/api/queries.ts';
import { useNames, useViewer } from '../../core/api/session.ts';
import { MessageButtons } from '../../core/ui/message-button.tsx';
import { type AtMirn, mirnPath } from '../registry/paths.ts';
import { orderAt, orderByAddress, specialRead, verification } from './requests.ts';

function useRaises(region: Region): boolean {
  const { is, may } = useViewer();
  return region !== 'vic' && is('retailer') && may('service');
}

/** `site` is missing for a retailer that does not hold the MIRN, which may still ask for some things. */
export function RaiseAtMirn({ at, site }: { at: AtMirn; site: MirnView | undefined }): ReactNode {
  const { actingFor } = useViewer();
  const raises = useRaises(at.region) && site?.status !== 'Deregistered';
  const last = useItems<ReadView>(raises ? `${mirnPath(at)}/reads` : null).at(-1);
  if (!raises) return null;
  const forms = [
    orderAt(at, site?.retailer === actingFor),
    site?.meterType !== 'Interval' && specialRead(at),
    last && verification(at, last),
  ];
  return <MessageButtons forms={forms} />;
}

export function RaiseByAddress({ region }: { region: Region }): ReactNode {
  const networks = useNames('distributor');
  return useRaises(region) && <MessageButtons forms={[orderByAddress(region, networks)]} />;
}

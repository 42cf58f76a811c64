import { Region } from '../../schemas/au-gas/registry/regions.ts';
import { SAWA_TRANSFER } from '../../schemas/au-gas/sawa-transfer/transfer.ts';
import type { ConsolePart } from '../core/part.ts';
import { regionPart } from './part.ts';
import { transferRequest } from './sawa-transfer/forms.ts';
import { SAWA_TRANSFER_PRESENTER } from './sawa-transfer/presenter.tsx';

/** For WA and SA. Victoria has `vic.ts`, so that only a store that runs it bundles Enwave's forms. */
export function consolePart(id: string): ConsolePart {
  const region = Region.parse(id);
  return regionPart(region, {
    cases: { [SAWA_TRANSFER]: SAWA_TRANSFER_PRESENTER },
    transferForm: transferRequest(region),
  });
}

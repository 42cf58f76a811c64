import { ENWAVE_TRANSFER } from '../../schemas/au-gas/enwave-transfer/transfer.ts';
import type { ConsolePart } from '../core/part.ts';
import { transferNotice } from './enwave-transfer/forms.ts';
import { ENWAVE_TRANSFER_PRESENTER } from './enwave-transfer/presenter.tsx';
import { regionPart } from './part.ts';

export function consolePart(): ConsolePart {
  return regionPart('vic', {
    cases: { [ENWAVE_TRANSFER]: ENWAVE_TRANSFER_PRESENTER },
    uploads: ['Enwave transfer files'],
    transferForm: transferNotice(),
  });
}

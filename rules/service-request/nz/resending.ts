import type { Resent } from '../../../schemas/resending.ts';
import { EIEP6_FILES, type Eiep6Type } from '../../../schemas/service-request/nz/messages.ts';
import { revisedSince } from '../../inbox/resending.ts';

/** A provider may go back to an update that it has since corrected. A request is never raised twice. */
export function returnsToUpdate(resent: Resent): boolean {
  return EIEP6_FILES[resent.message.type as Eiep6Type].from === 'provider' && revisedSince(resent);
}

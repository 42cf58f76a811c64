import type { CustomerList } from '../../../schemas/au-gas/rolr/customers.ts';
import { LIST_EVENTS } from '../../../schemas/au-gas/rolr/faults.ts';
import { atLine, type Fault, fault, when } from '../../../schemas/core/faults.ts';
import { FILE_LIMITS } from '../../../schemas/core/files.ts';

interface Register {
  /** The list's MIRNs that are in its market's register. */
  known: string[];
  /** Every MIRN that its sender holds. */
  held: string[];
}

/** Where a list and the register disagree. It refuses nothing, since customers come and go while a list is made. */
export function listWarnings({ rows }: CustomerList, register: Register): Fault[] {
  const [known, held] = [new Set(register.known), new Set(register.held)];
  const listed = new Set(rows.map(({ customer }) => customer.mirn));
  const ofRows = rows.flatMap(({ line, customer: { mirn, familyName, businessName } }) =>
    atLine(line, [
      ...when(!known.has(mirn), LIST_EVENTS.unknownMirn, 'mirn', mirn),
      ...when(known.has(mirn) && !held.has(mirn), LIST_EVENTS.otherUser, 'mirn', mirn),
      ...when(!familyName && !businessName, LIST_EVENTS.incomplete, 'familyName', mirn),
    ]),
  );
  const missing = register.held.filter((mirn) => !listed.has(mirn)).slice(0, FILE_LIMITS.faultsListed);
  return [...ofRows, ...missing.map((mirn) => fault(LIST_EVENTS.missing, null, mirn))].slice(
    0,
    FILE_LIMITS.faultsListed,
  );
}

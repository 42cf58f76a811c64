import type { Transaction } from '../../../schemas/au-gas/asexml/transaction.ts';
import type { XmlElement } from '../../../schemas/au-gas/asexml/xml.ts';
import { type Fault, quote } from '../../../schemas/core/faults.ts';

/** Any version of a transaction is read. If one lacks or misspells a field, its version may be the cause. */
export function withVersion(faults: Fault[], sent: XmlElement, known: Transaction): Fault[] {
  const [stated, own] = [sent.attributes.version, known.attributes[known.element]?.version];
  const [first, ...rest] = faults;
  if (!first || !stated || !own || stated === own) return faults;
  const hint = `The cause may be its version, ${quote(stated)}: Linepack has the layout of ${known.element} ${own}.`;
  return [{ ...first, remedy: `${first.remedy} ${hint}` }, ...rest];
}

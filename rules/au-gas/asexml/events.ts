import { COMMON_EVENTS, type EVENT } from '../../../schemas/au-gas/asexml/events.ts';
import type { Transaction } from '../../../schemas/au-gas/asexml/transaction.ts';
import type { XmlElement } from '../../../schemas/au-gas/asexml/xml.ts';
import { type Fault, type FaultKind, fault, quote } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { RecordOf } from '../../../schemas/core/layouts/layout.ts';

/** A fault of form, under the market's event for it. */
export function asEvent(
  found: Fault,
  invalid = COMMON_EVENTS.invalid,
  missing = COMMON_EVENTS.missing,
): Fault {
  const isMissing = found.code === GENERAL_FAULTS.missing.code;
  const detail =
    found.code === GENERAL_FAULTS.invalid.code || isMissing
      ? /: (.*)\.$/s.exec(found.message)?.[1]
      : found.message.slice(0, -1);
  return { ...found, ...fault(isMissing ? missing : invalid, found.field, detail), remedy: found.remedy };
}

export function asEvents(faults: Fault[], invalid?: FaultKind, missing?: FaultKind): Fault[] {
  return faults.map((found) => asEvent(found, invalid, missing));
}

/** In XML a field goes by its path. */
export function withPath(found: Fault, { fields }: Pick<Transaction, 'fields'>): Fault {
  const path = fields[found.field ?? '']?.label;
  return path ? { ...found, remedy: `${path}: ${found.remedy}` } : found;
}

/** Any version of a transaction is read. If one lacks or misspells a field, its version may be the cause. */
export function withVersion(faults: Fault[], sent: XmlElement, known: Transaction): Fault[] {
  const [stated, own] = [sent.attributes.version, known.attributes[known.element]?.version];
  const [first, ...rest] = faults;
  if (!first || !stated || !own || stated === own) return faults;
  const hint = `The cause may be its version, ${quote(stated)}: Linepack has the layout of ${known.element} ${own}.`;
  return [{ ...first, remedy: `${first.remedy} ${hint}` }, ...rest];
}

/** A fault's message is its published description, then what was found. */
export function eventOf({ code, field, message, remedy }: Fault): RecordOf<typeof EVENT> {
  return {
    class: 'Application',
    severity: 'Error',
    code,
    description: message.replace(/: .*|\.$/s, ''),
    context: field ?? undefined,
    explanation: `${message} ${remedy}`,
  };
}

/** ICD 3.2.7.1.6: the one event of a response to a valid request. */
export const SUCCESS: RecordOf<typeof EVENT>[] = [{ class: 'Message', severity: 'Information', code: '0' }];

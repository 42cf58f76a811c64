import { type Checked, type Fault, type FaultKind, fault } from '../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../schemas/core/general-faults.ts';

export type RefusalReason =
  'unauthenticated' | 'forbidden' | 'notFound' | 'tooLarge' | 'unreadable' | 'invalid' | 'throttled';

/** The caller asked for something that cannot be done, and nothing was changed. */
export class Refusal extends Error {
  override name = 'Refusal';

  constructor(
    readonly reason: RefusalReason,
    readonly faults: Fault[],
  ) {
    super(faults.map(({ message }) => message).join(' '));
  }

  static because(
    reason: Exclude<RefusalReason, 'unreadable' | 'invalid' | 'throttled'>,
    detail?: string,
  ): Refusal {
    return new Refusal(reason, [fault(GENERAL_FAULTS[reason], null, detail)]);
  }
}

export function orRefuse<T>(checked: Checked<T>): T {
  if (!checked.ok) throw new Refusal('invalid', checked.faults);
  return checked.value;
}

/** Refuses a request if any of its checks found a fault. */
export function refuseFaults(...found: Fault[][]): void {
  const faults = found.flat();
  if (faults.length > 0) throw new Refusal('invalid', faults);
}

/** The refusal of a request that has one fault. */
export function invalid(kind: FaultKind, field: string | null = null, detail?: string): Refusal {
  return new Refusal('invalid', [fault(kind, field, detail)]);
}

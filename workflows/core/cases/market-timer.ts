import { condition } from '@temporalio/workflow';

export interface Alarm {
  /** In real milliseconds. */
  at: number;
  /** Shown on the timer in Temporal's UI. */
  label: string;
}

/**
 * Sleeps until an alarm that can move, as it does when the calendar is amended or the sandbox clock
 * jumps, or that can be unset. Gives the time it rang, or null if the wait was called off first.
 */
export async function marketTimer(
  alarm: () => Alarm | undefined,
  calledOff: () => boolean,
): Promise<number | null> {
  while (!calledOff()) {
    const armed = alarm();
    const disturbed = (): boolean => calledOff() || alarm()?.at !== armed?.at;
    if (!armed) await condition(disturbed);
    else if (armed.at <= Date.now()) return Date.now();
    else if (!(await condition(disturbed, armed.at - Date.now(), { summary: armed.label }))) {
      return Math.max(armed.at, Date.now());
    }
  }
  return null;
}

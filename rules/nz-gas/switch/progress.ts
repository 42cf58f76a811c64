import type { Switch } from '../../../schemas/nz-gas/switch/switch.ts';

export function inProgress({ progress }: Switch): boolean {
  return progress === 'requested' || progress === 'accepted';
}

/** The switch that keeps the ICP from being switched or renegotiated: in progress, or being withdrawn. */
export function switchUnderWay(switches: Switch[]): Switch | undefined {
  const latest = switches.at(-1);
  return latest && (inProgress(latest) || latest.withdrawalBy) ? latest : undefined;
}

export function lastCompleted(switches: Switch[]): Switch | undefined {
  return switches.findLast(({ progress }) => progress === 'completed');
}

import { setTimeout as sleep } from 'node:timers/promises';
import type { Command } from 'commander';
import { ALLOCATION_PATH, type RunView } from '../../../schemas/nz-gas/allocation/api.ts';
import { type ApiOptions, callApi, withApiOptions } from '../../core/api.ts';
import { Faults } from '../../core/failure.ts';
import { describeProgress } from './text.ts';

// What the `allocation` commands share.

export const RUNS = `${ALLOCATION_PATH}/runs`;
export const pathOf = (run: string): string => `${RUNS}/${encodeURIComponent(run)}`;

export type Options<T = object> = ApiOptions & T;

/** Adds a subcommand that calls the API, and can print its answer as JSON. */
export function printing(parent: Command, name: string, description: string): Command {
  return withApiOptions(parent.command(name).description(description)).option('--json', 'print JSON');
}

/** Waits, unless told not to, until a job is published, held or cancelled. It throws if the job fails. */
export async function follow<Run extends RunView>(
  options: Options<{ wait: boolean }>,
  run: Run,
): Promise<Run> {
  let current = run;
  for (let shown = ''; options.wait && current.status === 'running'; ) {
    if (shown !== current.progress.step) console.error(`Run ${current.id}: ${describeProgress(current)}`);
    shown = current.progress.step;
    await sleep(250);
    current = { ...current, ...(await callApi<RunView>(options, pathOf(current.id))) };
  }
  if (current.status === 'failed') throw new Faults(current.errors);
  return current;
}

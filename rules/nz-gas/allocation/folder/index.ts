import type { FolderReader } from '../../../../schemas/core/runs/calculation.ts';
import { REFERENCE_NAME } from '../../../../schemas/core/runs/manifest.ts';
import { toGj } from '../../../../schemas/nz-gas/allocation/energy.ts';
import type { AllocationInputs } from '../../../../schemas/nz-gas/allocation/job.ts';
import { sumOf } from '../../../core/quantities.ts';
import { incidentsOfRun } from '../cycle/incidents.ts';
import { incidentReport } from '../reports/compliance.ts';
import type { Run } from '../reports/run.ts';
import { readExport } from './exported-run.ts';
import { latestMonthIn, readFiles } from './files.ts';

export const allocationFolder: FolderReader<AllocationInputs, Run> = {
  periods: latestMonthIn,

  async read(folder, context) {
    // The core lets a folder go without reference data, but nothing can be allocated without it.
    await folder.read(REFERENCE_NAME);
    return (folder.isExport ? readExport : readFiles)(folder, context);
  },

  lastReports(run) {
    const incidents = incidentsOfRun(run);
    return incidents.length > 0 ? [incidentReport(run, incidents)] : [];
  },

  summarise({ month, groups, totals, period, stage }, folder) {
    for (const { participant, detail } of month.missing) folder.warn(`${participant}: ${detail}.`);
    return `Allocated ${toGj(sumOf(groups, 'allocated'))} GJ at ${totals.size} gas gates for ${period} (${stage}).`;
  },
};

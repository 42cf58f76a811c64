import { ICP_FILTERS } from '../../../schemas/nz-gas/report/criteria.ts';
import { REGISTRY_REPORTS, REPORT_NAMES, reportPath } from '../../../schemas/nz-gas/report/reports.ts';
import type { ReportForm } from '../../core/part.ts';
import type { Values } from '../../core/ui/values.ts';

export function reportForm(path: string): ReportForm | undefined {
  const name = REPORT_NAMES.find((each) => reportPath(each) === path);
  return (
    name && {
      defaults: REGISTRY_REPORTS[name].criteria.safeParse({}).data as Values | undefined,
      rare: ICP_FILTERS,
      words: { Y: 'Yes', N: 'No', R: 'Retailer', D: 'Distributor', M: 'Meter owner' },
      fileLabel: 'The registry’s file',
    }
  );
}

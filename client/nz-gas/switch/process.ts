import { acknowledgement } from '../../../rules/nz-gas/registry/acknowledgement.ts';
import { profileFaults } from '../../../rules/nz-gas/registry/reference-checks.ts';
import { readSwitchFile } from '../../../rules/nz-gas/switch/read-file.ts';
import { nzTime } from '../../../rules/nz-gas/time.ts';
import {
  COMPLIANCE_AUDIENCE,
  COMPLIANCE_REPORT_NAMES,
  COMPLIANCE_REPORTS,
  compliancePath,
} from '../../../schemas/nz-gas/switch/compliance.ts';
import type { Body } from '../../../schemas/nz-gas/switch/messages.ts';
import { NZ_SWITCH } from '../../../schemas/nz-gas/switch/switch.ts';
import type { Process } from '../../core/process.ts';

export const nzSwitch: Process = {
  kind: NZ_SWITCH,
  right: 'switching',
  readFile: (rows, { sender }) => readSwitchFile(rows, sender),
  checkMessage: ({ type, body }, { sender, refData, now }) =>
    refData && type === 'GNT'
      ? { faults: profileFaults(refData, nzTime(now).date, sender.code, (body as Body<'GNT'>).profileCode) }
      : {},
  acknowledge: acknowledgement,
  reports: COMPLIANCE_REPORT_NAMES.map((name) => ({
    code: 'PR-040',
    title: COMPLIANCE_REPORTS[name].title,
    path: compliancePath(name),
    formats: ['json', 'csv'],
    audience: COMPLIANCE_AUDIENCE,
  })),
};

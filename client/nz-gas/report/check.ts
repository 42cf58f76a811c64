import { NZ_LISTS } from '../../../rules/nz-gas/reference.ts';
import type { ReportRequest } from '../../../rules/nz-gas/report/read-file.ts';
import { type Asked, checkRequest } from '../../../rules/nz-gas/report/request.ts';
import { nzTime } from '../../../rules/nz-gas/time.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { storedReferenceData } from '../../../schemas/core/reference.ts';
import type { CheckMessage } from '../../core/check/hooks.ts';

/** The day on which a request will be sent is not known, so it is taken to be one that its dates allow. */
export const checkMessage: CheckMessage = ({ body }, { sender: caller, refData, now }) => {
  const { report, criteria } = body as ReportRequest;
  const asked = criteria as Asked;
  const today = asked.from ?? asked.to ?? nzTime(now).date;
  const checked = checkRequest(report, asked, {
    caller,
    refData: refData ?? storedReferenceData(NZ_LISTS),
    now,
    today,
  });
  const faults = checked.ok ? [] : checked.faults;
  return { faults: faults.filter(({ code }) => refData || code !== GENERAL_FAULTS.unknownReference.code) };
};

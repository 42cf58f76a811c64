import { rowsOf } from '../../../../../rules/core/files/csv.ts';
import { readSubmissionFile } from '../../../../../rules/nz-gas/allocation/submissions/read.ts';
import { successOf } from '../../../../support/rules/faults.ts';
import { AAA, ICP1 } from './market.ts';

export const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

/** Rows under a correct header, so the first of them is line 2. */
export const retailerFile = (type, retailer, rows) =>
  [`HDR,${type},${retailer},${retailer},ALLA,03/08/2025,09:00:00,${rows.length}`, ...rows].join('\r\n');

export const readFile = (content) => readSubmissionFile(successOf(rowsOf(Buffer.from(content))));

/** Writes a month's files. A daily `gj` is one number for every day, or a function of the day. */
function filesFor(month, length) {
  const daysOf = ({ gj, from = 1, to = length }) =>
    range(from, to).map((day) => ({
      day,
      date: `${String(day).padStart(2, '0')}/${month}`,
      quantity: (typeof gj === 'function' ? gj(day) : gj).toFixed(3),
    }));
  const start = (retailer, { gate = AAA, network = 'NETA' }) => `DET,${month},${retailer},${gate},${network}`;
  const file =
    (type, rowsFor) =>
    (retailer, ...series) =>
      retailerFile(
        type,
        retailer,
        series.flatMap((each) => rowsFor(each).map((rest) => `${start(retailer, each)},${rest}`)),
      );

  return {
    /** The first day is on line 3. */
    injection(weldedPoint, gj, span = {}) {
      const days = daysOf({ gj, ...span });
      const total = days.reduce((sum, { quantity }) => sum + Number(quantity), 0).toFixed(3);
      const rows = days.map(({ date, quantity }) => `${date},,,,,,,,${quantity}`);
      return [
        'Daily Delivery Report,,,,,,,,',
        `WP ID: ${weldedPoint}`,
        ...rows,
        `Totals,,,,,,,,${total}`,
      ].join('\r\n');
    },
    monthly: file('GAS040', ({ group = 6, gj, historical = 0 }) => [`${group},,${gj},${historical}`]),
    daily: file('GAS050', ({ group = 1, icp = ICP1, historical = 0, estimatedOn, ...days }) =>
      daysOf(days).map(({ day, date, quantity }) =>
        group === 3
          ? `3,S001,,${icp},${date},${quantity},${historical}`
          : `${group},XTOU,,${icp},${date},${quantity},,${day === estimatedOn ? 'E' : ''}`,
      ),
    ),
    dynamic: file('GAS060', ({ profile = 'D001', ...days }) =>
      daysOf(days).map(({ date, quantity }) => `5,${profile},,${date},${quantity},0,40`),
    ),
    billed: file('GAS070', ({ gj }) => [gj]),
  };
}

/** 19 business days: it starts on a Sunday, and the 2nd and the 20th are holidays. */
export const june = filesFor('06/2025', 30);

/** 23 business days: it starts on a Tuesday. */
export const july = filesFor('07/2025', 31);

import { noticesFor, noticesOf } from '../../../../rules/nz-gas/notification/notices.ts';
import { ICP } from '../../../support/rules/register.ts';

const active = (history) => history.filter(({ state }) => state === 'active').map(({ number }) => number);

/** The notices of a change, worked out from the history as it stands `later`. */
export function noticesBetween(before, after, { later = after, ...state } = {}) {
  const change = { icp: ICP, activeBefore: active(before), activeAfter: active(after) };
  return noticesOf({ ...change, switching: false, withdrawing: [], ...state }, later);
}

/** Each row that is sent, as its recipient, in the order of the alphabet. */
export function told(notices, declined = {}) {
  const affected = new Set(
    notices.flatMap((notice) => notice.affected.map(({ participant }) => participant)),
  );
  return [...affected]
    .sort()
    .flatMap((code) => noticesFor(code, declined[code] ?? {}, notices).map(() => code));
}

import { isThreadUsed } from '../../../db/core/case-states/states.ts';
import { isClosure } from '../../../rules/core/cases/closure.ts';
import type { CaseMessage } from '../../../rules/core/cases/process.ts';
import { distinct } from '../../../rules/core/lists.ts';
import {
  REQUEST_LIFECYCLE,
  type RequestFacts,
  requestProcess,
} from '../../../rules/core/service-request/process.ts';
import type { ServiceRequest } from '../../../schemas/core/service-request/request.ts';
import { type CaseHandler, caseActivities } from '../cases/case-activities.ts';
import type { Dependencies } from '../transaction.ts';
import type { RequestHandler } from './hooks.ts';

export function serviceRequestActivities(dependencies: Dependencies): object {
  const supplied = distinct(dependencies.markets.flatMap(({ serviceRequests }) => serviceRequests ?? []));
  return caseActivities(dependencies, {
    process: REQUEST_LIFECYCLE,
    names: { applyMessage: 'applyRequestMessage', passDeadline: 'recordMissedDuty', read: 'readRequests' },
    alongside: supplied.flatMap(({ alongside = [] }) => alongside),
    handlerOf(message, requests) {
      const found = supplied.find((handler) => isFor(handler, message, requests));
      return found && caseHandlerOf(found);
    },
  });
}

/** A message goes to the market that has a rule for its type, and a closure to the market of the request. */
function isFor({ protocols }: RequestHandler, message: CaseMessage, requests: ServiceRequest[]): boolean {
  if (!isClosure(message)) return message.type in protocols.rules;
  return requests.some(
    ({ caseId, protocol }) => caseId === message.body.caseId && protocol in protocols.names,
  );
}

function caseHandlerOf({
  protocols,
  load,
  ...handler
}: RequestHandler): CaseHandler<ServiceRequest, unknown, RequestFacts> {
  return {
    ...handler,
    process: requestProcess(protocols),
    load: async (transaction, message, requests) => ({
      ...(await load?.(transaction, message, requests)),
      numberUsed: message.thread !== null && (await isThreadUsed(transaction.tx, message.thread)),
    }),
  };
}

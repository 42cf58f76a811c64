import { expect } from 'vitest';

export const REASON = 'In liquidation, on the receiver’s word';

/** The headers by which the operator acts for a participant. */
export const actingFor = (code, reason = REASON) => ({
  'linepack-acting-for': code,
  'linepack-reason': encodeURIComponent(reason),
});

/** What a test can do about roles that end, on a running market that was opened with this reference data. */
export function departing(market, reference) {
  const { operator } = market;
  const caseOf = (id, viewer = 'operator') => market.as(viewer).read(`/v1/cases/${id}`);

  /** The change that gives a participant's roles a last day. */
  function ending(code, to) {
    const { roles, ...participant } = reference.participants.find((each) => each.code === code);
    return { participants: [{ ...participant, roles: roles.map((role) => ({ role, to })) }] };
  }

  async function amend(change) {
    const { status, body } = await operator.call('PATCH', '/v1/market', change);
    expect(status, JSON.stringify(body)).toBe(200);
    return body;
  }

  return {
    caseOf,
    ending,
    endRole: (code, to) => amend(ending(code, to)),
    restoreRoles: () => amend({ participants: reference.participants }),
    isStuck: async (id, viewer = 'operator') =>
      (await market.as(viewer).all('/v1/cases?view=stuck')).some((each) => each.id === id),
    audited: async (company = 'operator') =>
      (await operator.all(`/v1/companies/${company}/audit`)).map(({ action }) => action),

    /** Closes a case, and checks what every process must do then. */
    async close(id) {
      const { status, body } = await operator.post(`/v1/cases/${id}/close`, { reason: REASON });
      expect(status, JSON.stringify(body)).toBe(200);
      expect(body).toMatchObject({ open: false, stuck: null, waitingOn: [] });
      expect(body.deadlines.filter(({ settledAt }) => !settledAt)).toEqual([]);
      expect(body.timeline).toContainEqual(
        expect.objectContaining({ actor: 'operator', summary: `Closed by the operator: ${REASON}` }),
      );
      const workflow = market.temporal.workflow.getHandle(body.workflowId);
      await expect.poll(async () => (await workflow.describe()).status.name).toBe('COMPLETED');
      return body;
    },
  };
}

/** The body of an answer that must be 201. */
export async function accepted(answering) {
  const { status, body } = await answering;
  expect(status, JSON.stringify(body)).toBe(201);
  return body;
}

/** `status code` of a refusal. */
export async function refusal(answering) {
  const { status, body } = await answering;
  return `${status} ${body.errors?.[0]?.code}`;
}

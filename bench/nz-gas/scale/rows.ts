// Each table's rows, as SQL over `bench_icps`, `bench_events` and the views below. Case 1 is the newest.

/** A case takes this many ids in each table, so that an id can be worked out from its sequence. */
export const IDS_A_CASE = 6;

/** One case in twenty was answered late. There is a case for every third ICP, and 100,000 a year. */
export const views = (total: number, latest: string): string => `
  create or replace view bench_cases as
  select icp, sequence, 'SW-' || sequence * ${IDS_A_CASE} as id, n % 20 = 0 as late,
    (array['RETA', 'RETB', 'RETC'])[serial % 3 + 1] as gaining,
    (array['RETA', 'RETB', 'RETC'])[(serial + 1) % 3 + 1] as losing,
    date '${latest}' - n / 274 as day, timestamptz '${latest} 00:00Z' - n / 274 * interval '24 hours' as at
  from (select *, (serial + 2) / 3 as n, ${total}::bigint + 1 - (serial + 2) / 3 as sequence from bench_icps) as icps
  where serial = 3 * n - n % 3;

  create or replace view bench_messages as
  select icp, id as case_id, sequence * ${IDS_A_CASE} + step as id, step, type,
    at + step * interval '24 hours' as at,
    case step when 0 then gaining else losing end as sender,
    case step when 0 then losing else gaining end as recipient
  from bench_cases cross join (values (0, 'GNT'), (1, 'GAN'), (2, 'GTN')) as steps (step, type)`;

export const REGISTER = {
  nz_icp_events: `(icp, number, type, event_date, owner, "values", state, created)
    select icp, number, type, event_date, owner,
      case type when 'metering' then "values" || jsonb_build_object('meterIdentifier', 'M' || serial) else "values" end,
      'active', '{"by": "operator", "at": "2025-01-01T00:00:00.000Z", "method": "online"}'
    from bench_icps join bench_events on third = serial % 3`,
};

export const CLOSED_CASES = {
  cases: `(id, sequence, kind, subject, stage, open, opened_at, parties, viewers, waiting_on, facts)
    overriding system value
    select id, sequence, 'nz-switch', icp, 'completed', false, at,
      json_build_object('oldRetailer', losing, 'newRetailer', gaining), array[losing, gaining], '{}',
      json_build_object('switchType', 'S', 'requestedSwitchDate', null, 'expectedSwitchDate', day + 2, 'switchDate', day + 2)
    from bench_cases`,

  nz_switches: `(case_id, sequence, icp, switch_type, old_retailer, new_retailer, allocation_group, profile_code,
      notice_on, expected_switch_date, switch_date, meters, progress, withdrawal_rejected, renegotiating)
    overriding system value
    select id, sequence, icp, 'S', losing, gaining, '6', 'GGRP', day, day + 2, day + 2, '[]', 'completed', false, false
    from bench_cases`,

  deadlines: `(case_id, number, type, owed_by, term, due_date, due_at, status, suspended, settled_at, days_late)
    select id, number, type, losing,
      jsonb_build_object('rule', 'withinBusinessDays', 'calendar', 'nz', 'from', day, 'businessDays', days),
      day + days, at + days * interval '24 hours', case when late and days = 2 then 'breached' else 'met' end,
      false, at + interval '48 hours', (late and days = 2)::int
    from bench_cases
    cross join (values (1, 'GAN', 2), (2, 'GTN', 2), (3, 'GNW', 2), (4, 'GTA', 10)) as owed (number, type, days)`,

  messages: `(id, kind, type, subject, sender, received_at, raw, body, decided_at, case_id, handed_over_at)
    overriding system value
    select id, 'nz-switch', type, icp, sender, at, '{"icp":"' || icp || '"}', jsonb_build_object('icp', icp), at, case_id, at
    from bench_messages`,

  timeline: `(case_id, at, type, actor, concerns, summary, message_id)
    select case_id, at, type, sender, null, sender || ' sent a ' || type || ' for ' || icp, id from bench_messages
    union all
    select id, at, 'breach', null, losing, type || ' breach by ' || losing || ': nothing received in time', null
    from bench_cases cross join (values ('GAN'), ('GTN'), ('GNW')) as missed (type) where late`,

  mail: `(id, position, recipient, type, name, time_named, content, sent_at, message_id)
    overriding system value
    select id + 3 * copy, id + 3 * copy, case copy when 0 then sender else recipient end,
      case copy when 0 then 'RSACK' else 'RSSWITCH' || type end, type || id || '.txt', false,
      'DET,' || icp || ',' || sender, at, id
    from bench_messages cross join (values (0), (1)) as copies (copy)`,
};

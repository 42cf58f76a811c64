/** The registry's own participant code in file headers. */
export const REGISTRY = 'GREG';

export const ICP_STATUSES = {
  NEW: 'New',
  READY: 'Ready',
  ACTC: 'Active, contracted',
  ACTV: 'Active, vacant',
  INACT: 'Inactive, transitional',
  INACP: 'Inactive, permanent',
  DECR: 'Decommissioned',
} as const;
export type IcpStatus = keyof typeof ICP_STATUSES;

/** The statuses under which a retailer is responsible for the ICP. */
export const RETAILED_STATUSES: readonly IcpStatus[] = ['ACTC', 'ACTV', 'INACT', 'INACP'];

/** What may follow each status (section 3.11). The other ways back are reversals. */
export const NEXT_STATUSES: Record<IcpStatus, readonly IcpStatus[]> = {
  NEW: ['NEW', 'READY', 'DECR'],
  READY: ['NEW', 'READY', 'ACTC', 'ACTV', 'INACT', 'DECR'],
  ACTC: RETAILED_STATUSES,
  ACTV: RETAILED_STATUSES,
  INACT: RETAILED_STATUSES,
  INACP: [...RETAILED_STATUSES, 'DECR'],
  DECR: [],
};

/** The connection statuses that go with each ICP status (Determinations 11.3). */
export const CONNECTION_STATUSES: Record<IcpStatus, readonly string[]> = {
  NEW: ['NEW'],
  READY: ['PRE', 'GIR'],
  ACTC: ['GAS', 'GCT', 'GCL', 'GCU', 'GCC', 'GCM'],
  ACTV: ['GAS'],
  INACT: ['GVC', 'GVM', 'GNC', 'GNM', 'GMC', 'GMU', 'GMM', 'GSC', 'GSU', 'GSM'],
  INACP: ['GPC', 'GPM'],
  DECR: ['GDE'],
};

export const ICP_TYPES = {
  GN: 'Network connected to a gas gate',
  EN: 'Embedded network',
  GD: 'Direct connection to a transmission pipeline',
} as const;

export const ALLOCATION_GROUPS = {
  1: 'Time of use, with telemetry',
  2: 'Time of use, without telemetry',
  3: 'Static deemed profile',
  4: 'Residual profile, read monthly',
  5: 'Dynamic deemed profile',
  6: 'Residual profile, not read monthly',
} as const;

/** An ICP created after this date has a listed distributor id in its identifier (DC-010 rule 5). */
export const DISTRIBUTOR_ID_CUT_OFF = '2008-07-01';

/** The meter identifier that says the ICP's meter has been taken away. */
export const METER_REMOVED = 'REMOVED';

/** The meter identifier of an ICP whose consumption is measured by difference. */
export const METER_BY_DIFFERENCE = 'DIFFERENCE';

/** Stands for an owner of equipment that is not installed. */
export const NO_OWNER = 'NONE';
export const EQUIPMENT_OWNER_REMEDY = `Give ${NO_OWNER} if the meter has no such equipment, and otherwise its owner’s participant code.`;

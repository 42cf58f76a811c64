// Determinations 16.3

export const SWITCH_TYPES = { S: 'Standard', SM: 'Move-in' } as const;
export type SwitchType = keyof typeof SWITCH_TYPES;

export const ACCEPTANCE_CODES = {
  AA: 'Accepted',
  CO: 'Under contract',
  MP: 'Prepay meter',
  MU: 'Unmetered',
  OC: 'Occupied',
  PD: 'Premises de-energised',
} as const;

export const REGISTER_CONTENT_CODES = {
  U: 'Uncorrected',
  T: 'Corrected for temperature',
  TA: 'Corrected for temperature and absolute pressure',
  TG: 'Corrected for temperature and gauge pressure',
  TGS: 'Corrected for temperature, gauge pressure and supercompressibility',
  S: 'Corrected for supercompressibility',
} as const;

export const READING_TYPES = { A: 'Actual', E: 'Estimate' } as const;

export const WITHDRAWAL_REASONS = {
  CR: 'Customer request',
  IN: 'Invalid ICP status',
  UA: 'Unauthorised switch',
  WS: 'Wrong switch type',
  MI: 'Metering issue',
  WP: 'Wrong premises',
  DF: 'Date failed',
  WR: 'Losing retailer is not the current retailer',
} as const;

export const REQUESTER_ROLES = { N: 'New retailer', O: 'Old retailer' } as const;

export const WITHDRAWAL_RESPONSES = { A: 'Accepted', R: 'Rejected' } as const;

export const RENEGOTIATION_RESPONSES = { A: 'Accepted', D: 'Declined', R: 'Read as D' } as const;

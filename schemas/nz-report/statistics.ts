/** PR-070's sixth set of statistics, in its order. */
export const ACTIVITIES = {
  onlineEnquiries: 'ICP online enquiries',
  batchEnquiries: 'ICP batch enquiries',
  enquiries: 'Total ICP enquiries',
  added: 'ICPs added to the registry',
  changed: 'ICPs changed',
  decommissioned: 'ICPs decommissioned',
  'GNT-S': 'Standard switch requests (GNT-S)',
  'GNT-SM': 'Move switch requests (GNT-SM)',
  GNT: 'Switch requests (GNT)',
  GAN: 'Switch acceptance notices (GAN)',
  GTN: 'Switch transfer notices (GTN)',
  GNW: 'Switch withdrawal requests (GNW)',
  'GAW-A': 'Switch withdrawal acceptances (GAW-A)',
  'GAW-R': 'Switch withdrawal rejections (GAW-R)',
  GNC: 'Switch reading renegotiation requests (GNC)',
  'GAC-A': 'Switch reading renegotiation acceptances (GAC-A)',
  'GAC-R': 'Switch reading renegotiation rejections (GAC-R)',
} as const;
export type Activity = keyof typeof ACTIVITIES;

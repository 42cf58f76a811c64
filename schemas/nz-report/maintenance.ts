export const MAINTENANCE_TYPES = {
  NEW: 'Distributor adds a new ICP',
  DST: 'Distributor makes an ICP ready',
  RET: 'Retailer uplifts an ICP',
  GGT: 'Gas gate table maintenance',
  LFC: 'Loss factor maintenance',
} as const;

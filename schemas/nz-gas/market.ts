export const NZ_GAS = 'nz-gas';

export const NZ_STATIC = 'nz-static';

export const NZ_STATIC = 'nz-static';

/** The workflow type that carries each of its kinds. */
export const NZ_STATIC_WORKFLOWS: Record<string, string> = { [NZ_STATIC]: 'nzStatic' };

export const NZ_REGISTRY = 'nz-registry';

/** The workflow type that carries each of its kinds. */
export const NZ_REGISTRY_WORKFLOWS: Record<string, string> = {};

export const NZ_REGISTRY = 'nz-registry';

/** A maintenance file as a whole. Its subject is its sender, and its rows are messages of `NZ_REGISTRY`. */
export const NZ_REGISTRY_FILE = 'nz-registry-file';

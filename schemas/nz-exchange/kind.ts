export const NZ_EXCHANGE = 'nz-exchange';

/** The workflow type that carries each of its kinds. */
export const NZ_EXCHANGE_WORKFLOWS: Record<string, string> = {};

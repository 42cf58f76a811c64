export const NZ_REPORT = 'nz-report';

/** The workflow type that carries each of its kinds. */
export const NZ_REPORT_WORKFLOWS: Record<string, string> = {};

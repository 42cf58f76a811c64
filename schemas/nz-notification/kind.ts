export const NZ_NOTIFICATION = 'nz-notification';

/** The workflow type that carries each of its kinds. */
export const NZ_NOTIFICATION_WORKFLOWS: Record<string, string> = {};

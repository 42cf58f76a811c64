export const AU_PROTOCOLS = {
  serviceOrder: 'Service order',
  specialRead: 'Special read',
  verification: 'Meter data verification',
  missingData: 'Missing meter data',
} as const;
export type AuProtocol = keyof typeof AU_PROTOCOLS;

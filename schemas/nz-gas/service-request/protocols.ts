export const NZ_PROTOCOLS = { fault: 'Network fault (EIEP6A)', fieldJob: 'Field job (EIEP6B)' } as const;
export type NzProtocol = keyof typeof NZ_PROTOCOLS;

import type { Process } from '../process.ts';

export const readEiep6File: NonNullable<Process['readFile']> = () => null;
export const acknowledgeEiep6: Process['acknowledge'] = () => [];

import type { Sandbox } from '../../core/sandbox.ts';
import { icpOf, RETAILERS } from '../registry/load.ts';

/** Asks for a loaded ICP on behalf of the retailer that comes after its own. */
export function sendGnt<T>(sandbox: Sandbox, serial: number, expected: number | number[] = 201): Promise<T> {
  const sender = RETAILERS[(serial + 1) % RETAILERS.length] ?? '';
  const gnt = { icp: icpOf(serial), switchType: 'S', allocationGroup: '6', profileCode: 'GGRP' };
  return sandbox.call(sender, 'POST', '/v1/nz/switching/gnt', expected, gnt);
}

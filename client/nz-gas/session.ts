import type { Role } from '../../schemas/core/participants.ts';
import { NZ_GAS } from '../../schemas/nz-gas/market.ts';
import * as core from '../core/session.ts';

// A program that uses the library passes a session that names no market, so each of these names this one.

export type Session = core.Session;

export const inNz = (session: Session): Session => core.inMarket(session, NZ_GAS);

export const holdsAny = (session: Session, roles: readonly Role[]): boolean =>
  core.holdsAny(inNz(session), roles);

export const requireRole = (session: Session, roles: readonly Role[]): void =>
  core.requireRole(inNz(session), roles);

export const asFormerHolder = (session: Session): Session => core.asFormerHolder(inNz(session));

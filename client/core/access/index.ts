export { assignAgent, listAgents, removeAgent } from './agents.ts';
export { audit, listAudit } from './audit.ts';
export {
  actFor,
  type BrowserSession,
  csrfTokenOf,
  resumeSession,
  signOut,
  viewOfSession,
} from './browser-session.ts';
export { changePassword } from './passwords.ts';
export { signIn, signInOptions, signInToSandbox } from './sign-in.ts';
export { addUser, changeUser, listUsers, resetPassword } from './users.ts';

export { audit, listAudit } from './audit.ts';
export {
  actFor,
  type BrowserSession,
  changePassword,
  csrfTokenOf,
  resumeSession,
  signIn,
  signInOptions,
  signInToSandbox,
  signOut,
  viewOfSession,
} from './sign-in.ts';
export {
  addUser,
  assignAgent,
  changeUser,
  listAgents,
  listUsers,
  removeAgent,
  resetPassword,
} from './users.ts';

export { getPreferences, setPreferences } from './preferences.ts';
export { resendNotifications, resendSwitchMessages } from './resend.ts';
export { listAcknowledgements, listNotifications } from './trail.ts';

export {
  addWebhook,
  approveWebhook,
  removeWebhook,
  renewWebhookSecret,
  resumeWebhook,
  revokeWebhook,
} from '../webhooks/manage.ts';
export { listAllWebhooks, listWebhooks } from '../webhooks/views.ts';
export { getPreferences, setPreferences } from './preferences.ts';
export { resendNotifications, resendSwitchMessages } from './resend.ts';
export { listAcknowledgements, listNotifications } from './trail.ts';

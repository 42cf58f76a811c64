export {
  addWebhook,
  approveWebhook,
  removeWebhook,
  renewWebhookSecret,
  resumeWebhook,
  revokeWebhook,
} from './manage.ts';
export { listAllWebhooks, listWebhooks } from './views.ts';

export * from './manage.ts';
export { listAllWebhooks, listWebhooks } from './views.ts';

-- New Zealand's toreg and fromreg are the plain folders under other names.
UPDATE "sftp_uploads" SET "folder" = 'in' WHERE "folder" = 'toreg';--> statement-breakpoint
UPDATE "sftp_listing" SET "folder" = 'out' WHERE "folder" = 'fromreg';--> statement-breakpoint
-- Requests to resend were accepted on receipt and answered by a poller. The relay takes those still unanswered.
UPDATE "messages" SET "subject" = "sender", "decided_at" = NULL, "handed_over_at" = NULL
WHERE "kind" = 'nz-notification' AND "faults" = '[]' AND "repeat_of" IS NULL
  AND NOT EXISTS (SELECT FROM "mail" WHERE "mail"."message_id" = "messages"."id" AND "mail"."resent");--> statement-breakpoint
DELETE FROM "failures" WHERE "work" = 'request to resend'
  OR ("work" = 'round' AND "item" IN ('resending', 'sending of GIEP e-mail'));

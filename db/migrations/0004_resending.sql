ALTER TABLE "files" DROP CONSTRAINT "files_once";--> statement-breakpoint
ALTER TABLE "files" ADD COLUMN "sending" integer DEFAULT 1 NOT NULL;--> statement-breakpoint
ALTER TABLE "store" ADD COLUMN "amended_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "files" ADD CONSTRAINT "files_once" UNIQUE("sender","name","sha256","sending");
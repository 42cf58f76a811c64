CREATE TABLE "nz_allocation_holds" (
	"period" text NOT NULL,
	"stage" text NOT NULL,
	"hold" jsonb NOT NULL,
	CONSTRAINT "nz_allocation_holds_period_stage_pk" PRIMARY KEY("period","stage")
);
--> statement-breakpoint
CREATE TABLE "nz_report_attempts" (
	"issue_id" bigint PRIMARY KEY NOT NULL,
	"count" integer NOT NULL,
	"started_at" timestamp (3) with time zone NOT NULL,
	"fault" text
);
--> statement-breakpoint
ALTER TABLE "nz_allocation_jobs" ADD COLUMN "findings" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "nz_allocation_jobs" ADD COLUMN "hold" jsonb;--> statement-breakpoint
ALTER TABLE "nz_allocation_jobs" ADD COLUMN "held_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "nz_allocation_jobs" ADD COLUMN "approval" jsonb;--> statement-breakpoint
ALTER TABLE "nz_allocation_jobs" ADD COLUMN "cancellation" jsonb;--> statement-breakpoint
ALTER TABLE "nz_report_attempts" ADD CONSTRAINT "nz_report_attempts_issue_id_nz_report_issues_id_fk" FOREIGN KEY ("issue_id") REFERENCES "public"."nz_report_issues"("id") ON DELETE no action ON UPDATE no action;
CREATE TABLE "run_reports" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "run_reports_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"run_id" bigint NOT NULL,
	"code" text NOT NULL,
	"name" text NOT NULL,
	"recipient" text NOT NULL,
	"public" boolean DEFAULT false NOT NULL,
	"document_id" bigint NOT NULL,
	CONSTRAINT "run_reports_once" UNIQUE("run_id","name","recipient")
);
--> statement-breakpoint
CREATE TABLE "runs" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "runs_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"kind" text NOT NULL,
	"task" text,
	"period" text NOT NULL,
	"options" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"reason" text,
	"requested_by" text,
	"requested_at" timestamp (3) with time zone NOT NULL,
	"status" text DEFAULT 'running' NOT NULL,
	"step" text DEFAULT 'queued' NOT NULL,
	"done" integer DEFAULT 0 NOT NULL,
	"total" integer DEFAULT 0 NOT NULL,
	"frozen_at" timestamp (3) with time zone,
	"reported_at" timestamp (3) with time zone,
	"market_version" integer,
	"inputs" jsonb,
	"result" json,
	"ended_at" timestamp (3) with time zone,
	"faults" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"findings" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"hold" jsonb,
	"held_at" timestamp (3) with time zone,
	"approval" jsonb,
	"cancellation" jsonb
);
--> statement-breakpoint
-- The allocation's jobs and reports become the first runs and their reports, under the same ids.
INSERT INTO runs (kind, options, reported_at, market_version, inputs, id, task, period, reason, requested_by, requested_at, status, step, done, total, frozen_at, ended_at, faults, findings, hold, held_at, approval, cancellation)
OVERRIDING SYSTEM VALUE
SELECT 'nz-allocation', jsonb_strip_nulls(jsonb_build_object('replaces', replaces)), (inputs->>'reportedAt')::timestamptz,
	(inputs->>'marketVersion')::integer, inputs - 'reportedAt' - 'marketVersion', id, task, period, reason, requested_by, requested_at, status, step, done, total, frozen_at, ended_at, faults, findings, hold, held_at, approval, cancellation
FROM nz_allocation_jobs;
--> statement-breakpoint
INSERT INTO run_reports (id, run_id, code, name, recipient, public, document_id)
OVERRIDING SYSTEM VALUE
SELECT id, job_id, code, name, recipient, recipient = 'GASW', document_id FROM nz_allocation_reports;
--> statement-breakpoint
SELECT setval('runs_id_seq', last_value, is_called) FROM nz_allocation_jobs_id_seq;
--> statement-breakpoint
SELECT setval('run_reports_id_seq', last_value, is_called) FROM nz_allocation_reports_id_seq;
--> statement-breakpoint
ALTER TABLE "nz_allocation_gates" DROP CONSTRAINT "nz_allocation_gates_run_id_nz_allocation_jobs_id_fk";
--> statement-breakpoint
ALTER TABLE "nz_allocation_incidents" DROP CONSTRAINT "nz_allocation_incidents_found_by_nz_allocation_jobs_id_fk";
--> statement-breakpoint
ALTER TABLE "nz_allocation_incidents" DROP CONSTRAINT "nz_allocation_incidents_reported_by_nz_allocation_jobs_id_fk";
--> statement-breakpoint
ALTER TABLE "run_reports" ADD CONSTRAINT "run_reports_run_id_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "public"."runs"("id") ON DELETE no action ON UPDATE no action;
--> statement-breakpoint
ALTER TABLE "run_reports" ADD CONSTRAINT "run_reports_document_id_documents_id_fk" FOREIGN KEY ("document_id") REFERENCES "public"."documents"("id") ON DELETE no action ON UPDATE no action;
--> statement-breakpoint
CREATE INDEX "run_reports_of_recipient" ON "run_reports" USING btree ("recipient","id");
--> statement-breakpoint
CREATE INDEX "runs_of_period" ON "runs" USING btree ("kind","period");
--> statement-breakpoint
CREATE INDEX "runs_running" ON "runs" USING btree ("id") WHERE "runs"."status" = 'running';
--> statement-breakpoint
ALTER TABLE "nz_allocation_gates" ADD CONSTRAINT "nz_allocation_gates_run_id_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "public"."runs"("id") ON DELETE no action ON UPDATE no action;
--> statement-breakpoint
ALTER TABLE "nz_allocation_incidents" ADD CONSTRAINT "nz_allocation_incidents_found_by_runs_id_fk" FOREIGN KEY ("found_by") REFERENCES "public"."runs"("id") ON DELETE no action ON UPDATE no action;
--> statement-breakpoint
ALTER TABLE "nz_allocation_incidents" ADD CONSTRAINT "nz_allocation_incidents_reported_by_runs_id_fk" FOREIGN KEY ("reported_by") REFERENCES "public"."runs"("id") ON DELETE no action ON UPDATE no action;
--> statement-breakpoint
DROP TABLE "nz_allocation_jobs" CASCADE;
--> statement-breakpoint
DROP TABLE "nz_allocation_reports" CASCADE;

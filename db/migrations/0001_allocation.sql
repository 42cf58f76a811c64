CREATE TABLE "documents" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "documents_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"gzipped" "bytea" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "nz_allocation_cycles" (
	"period" text PRIMARY KEY NOT NULL,
	"owed_from" timestamp (3) with time zone NOT NULL,
	"reviewed_at" timestamp (3) with time zone NOT NULL,
	"register_trading" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "nz_allocation_gates" (
	"run_id" bigint NOT NULL,
	"gas_gate" text NOT NULL,
	"period" text NOT NULL,
	"network" text NOT NULL,
	"injection" numeric NOT NULL,
	"consumed" numeric NOT NULL,
	"time_of_use" numeric NOT NULL,
	"aufg" numeric NOT NULL,
	"mufg" numeric NOT NULL,
	"g1m_mufg" numeric,
	"injected" numeric[] NOT NULL,
	"shape" numeric[] NOT NULL,
	"fingerprint" text NOT NULL,
	"carried" jsonb NOT NULL,
	CONSTRAINT "nz_allocation_gates_run_id_gas_gate_pk" PRIMARY KEY("run_id","gas_gate")
);
--> statement-breakpoint
CREATE TABLE "nz_allocation_groups" (
	"run_id" bigint NOT NULL,
	"gas_gate" text NOT NULL,
	"retailer" text NOT NULL,
	"group" text NOT NULL,
	"network" text NOT NULL,
	"allocated" numeric NOT NULL,
	"consumed" numeric NOT NULL,
	"historical" numeric NOT NULL,
	"estimated" boolean NOT NULL,
	CONSTRAINT "nz_allocation_groups_run_id_gas_gate_retailer_group_pk" PRIMARY KEY("run_id","gas_gate","retailer","group")
);
--> statement-breakpoint
CREATE TABLE "nz_allocation_incidents" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "nz_allocation_incidents_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"at" timestamp (3) with time zone NOT NULL,
	"period" text NOT NULL,
	"participant" text NOT NULL,
	"type" text NOT NULL,
	"detail" text NOT NULL,
	"found_by" bigint,
	"reported_by" bigint
);
--> statement-breakpoint
CREATE TABLE "nz_allocation_jobs" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "nz_allocation_jobs_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"task" text NOT NULL,
	"period" text NOT NULL,
	"replaces" text,
	"reason" text,
	"requested_by" text,
	"requested_at" timestamp (3) with time zone NOT NULL,
	"status" text DEFAULT 'running' NOT NULL,
	"step" text DEFAULT 'queued' NOT NULL,
	"done" integer DEFAULT 0 NOT NULL,
	"total" integer DEFAULT 0 NOT NULL,
	"frozen_at" timestamp (3) with time zone,
	"inputs" jsonb,
	"ended_at" timestamp (3) with time zone,
	"faults" jsonb DEFAULT '[]'::jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "nz_allocation_reports" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "nz_allocation_reports_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"job_id" bigint NOT NULL,
	"code" text NOT NULL,
	"name" text NOT NULL,
	"recipient" text NOT NULL,
	"document_id" bigint NOT NULL,
	CONSTRAINT "nz_allocation_reports_once" UNIQUE("job_id","name","recipient")
);
--> statement-breakpoint
CREATE TABLE "nz_allocation_shares" (
	"run_id" bigint NOT NULL,
	"gas_gate" text NOT NULL,
	"retailer" text NOT NULL,
	"group" text NOT NULL,
	"contract" text NOT NULL,
	"allocated" numeric[] NOT NULL,
	CONSTRAINT "nz_allocation_shares_pk" PRIMARY KEY("run_id","gas_gate","retailer","group","contract")
);
--> statement-breakpoint
CREATE TABLE "nz_allocation_submissions" (
	"message_id" bigint PRIMARY KEY NOT NULL,
	"period" text NOT NULL,
	"type" text NOT NULL,
	"retailer" text,
	"received_at" timestamp (3) with time zone NOT NULL,
	"gas_gates" text[] NOT NULL,
	"has_non_tou" boolean NOT NULL
);
--> statement-breakpoint
ALTER TABLE "mail" ALTER COLUMN "content" DROP NOT NULL;--> statement-breakpoint
ALTER TABLE "cases" ADD COLUMN "members" text[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "timeline" ADD COLUMN "concerns" text;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "records" integer DEFAULT 1 NOT NULL;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "warnings" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "mail" ADD COLUMN "document_id" bigint;--> statement-breakpoint
ALTER TABLE "nz_allocation_gates" ADD CONSTRAINT "nz_allocation_gates_run_id_nz_allocation_jobs_id_fk" FOREIGN KEY ("run_id") REFERENCES "public"."nz_allocation_jobs"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "nz_allocation_incidents" ADD CONSTRAINT "nz_allocation_incidents_found_by_nz_allocation_jobs_id_fk" FOREIGN KEY ("found_by") REFERENCES "public"."nz_allocation_jobs"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "nz_allocation_incidents" ADD CONSTRAINT "nz_allocation_incidents_reported_by_nz_allocation_jobs_id_fk" FOREIGN KEY ("reported_by") REFERENCES "public"."nz_allocation_jobs"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "nz_allocation_reports" ADD CONSTRAINT "nz_allocation_reports_job_id_nz_allocation_jobs_id_fk" FOREIGN KEY ("job_id") REFERENCES "public"."nz_allocation_jobs"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "nz_allocation_reports" ADD CONSTRAINT "nz_allocation_reports_document_id_documents_id_fk" FOREIGN KEY ("document_id") REFERENCES "public"."documents"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "nz_allocation_submissions" ADD CONSTRAINT "nz_allocation_submissions_message_id_messages_id_fk" FOREIGN KEY ("message_id") REFERENCES "public"."messages"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "nz_allocation_jobs_of_period" ON "nz_allocation_jobs" USING btree ("period");--> statement-breakpoint
CREATE INDEX "nz_allocation_jobs_running" ON "nz_allocation_jobs" USING btree ("id") WHERE "nz_allocation_jobs"."status" = 'running';--> statement-breakpoint
CREATE INDEX "nz_allocation_reports_of_recipient" ON "nz_allocation_reports" USING btree ("recipient","id");--> statement-breakpoint
CREATE INDEX "nz_allocation_submissions_of_period" ON "nz_allocation_submissions" USING btree ("period","message_id");--> statement-breakpoint
ALTER TABLE "mail" ADD CONSTRAINT "mail_document_id_documents_id_fk" FOREIGN KEY ("document_id") REFERENCES "public"."documents"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
-- Documents are compressed already.
ALTER TABLE "documents" ALTER COLUMN "gzipped" SET STORAGE EXTERNAL;

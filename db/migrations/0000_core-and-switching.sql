CREATE TABLE "cases" (
	"id" text PRIMARY KEY NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "cases_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"kind" text NOT NULL,
	"subject" text NOT NULL,
	"stage" text NOT NULL,
	"open" boolean NOT NULL,
	"opened_at" timestamp (3) with time zone NOT NULL,
	"parties" json NOT NULL,
	"viewers" text[] NOT NULL,
	"waiting_on" text[] NOT NULL,
	"stall" text,
	"facts" json NOT NULL,
	"workflow_fault" text,
	CONSTRAINT "cases_sequence_unique" UNIQUE("sequence")
);
--> statement-breakpoint
CREATE TABLE "deadlines" (
	"case_id" text NOT NULL,
	"number" integer NOT NULL,
	"type" text NOT NULL,
	"owed_by" text NOT NULL,
	"term" jsonb,
	"due_date" date NOT NULL,
	"due_at" timestamp (3) with time zone NOT NULL,
	"status" text NOT NULL,
	"suspended" boolean NOT NULL,
	"settled_at" timestamp (3) with time zone,
	"days_late" integer,
	"threshold" integer,
	CONSTRAINT "deadlines_case_id_number_pk" PRIMARY KEY("case_id","number")
);
--> statement-breakpoint
CREATE TABLE "timeline" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "timeline_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"case_id" text NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	"type" text NOT NULL,
	"actor" text,
	"summary" text NOT NULL,
	"message_id" bigint
);
--> statement-breakpoint
CREATE TABLE "files" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "files_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"sender" text NOT NULL,
	"name" text NOT NULL,
	"sha256" text NOT NULL,
	"bytes" "bytea" NOT NULL,
	"received_at" timestamp (3) with time zone NOT NULL,
	"kind" text,
	"type" text,
	"user_reference" text,
	"faults" jsonb NOT NULL,
	"done_at" timestamp (3) with time zone,
	CONSTRAINT "files_once" UNIQUE("sender","name","sha256")
);
--> statement-breakpoint
CREATE TABLE "messages" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "messages_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"kind" text NOT NULL,
	"type" text NOT NULL,
	"subject" text,
	"sender" text NOT NULL,
	"received_at" timestamp (3) with time zone NOT NULL,
	"idempotency_key" text,
	"file_id" bigint,
	"lines" jsonb,
	"raw" text NOT NULL,
	"body" jsonb,
	"user_reference" text,
	"decided_at" timestamp (3) with time zone,
	"faults" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"case_id" text,
	"event_date" date,
	"handed_over_at" timestamp (3) with time zone,
	"attempts" integer DEFAULT 0 NOT NULL,
	"next_attempt_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "wakeups" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "wakeups_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"kind" text NOT NULL,
	"subject" text NOT NULL,
	"attempts" integer DEFAULT 0 NOT NULL,
	"next_attempt_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "mail" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "mail_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"recipient" text NOT NULL,
	"type" text NOT NULL,
	"name" text NOT NULL,
	"time_named" boolean NOT NULL,
	"content" text NOT NULL,
	"sent_at" timestamp (3) with time zone NOT NULL,
	"message_id" bigint,
	"position" bigint
);
--> statement-breakpoint
CREATE TABLE "nz_icp_events" (
	"icp" text NOT NULL,
	"number" integer NOT NULL,
	"type" text NOT NULL,
	"event_date" date NOT NULL,
	"owner" text NOT NULL,
	"values" jsonb NOT NULL,
	"user_reference" text,
	"state" text NOT NULL,
	"created" jsonb NOT NULL,
	"ended" jsonb,
	"replaced_by" integer,
	CONSTRAINT "nz_icp_events_icp_number_pk" PRIMARY KEY("icp","number")
);
--> statement-breakpoint
CREATE TABLE "nz_switches" (
	"case_id" text PRIMARY KEY NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "nz_switches_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"icp" text NOT NULL,
	"switch_type" text NOT NULL,
	"old_retailer" text NOT NULL,
	"new_retailer" text NOT NULL,
	"allocation_group" text NOT NULL,
	"profile_code" text NOT NULL,
	"notice_on" date NOT NULL,
	"requested_switch_date" date,
	"expected_switch_date" date,
	"switch_date" date,
	"meters" jsonb NOT NULL,
	"progress" text NOT NULL,
	"withdrawal_by" text,
	"withdrawal_at" timestamp (3) with time zone,
	"withdrawal_rejected" boolean NOT NULL,
	"renegotiating" boolean NOT NULL
);
--> statement-breakpoint
CREATE TABLE "market_versions" (
	"version" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "market_versions_version_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"document" jsonb NOT NULL,
	"changed_by" text NOT NULL,
	"changed_at" timestamp (3) with time zone NOT NULL,
	"note" text NOT NULL,
	"file_sha256" text
);
--> statement-breakpoint
CREATE TABLE "store" (
	"only_row" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"id" text NOT NULL,
	"sandbox" boolean NOT NULL,
	"clock_offset_ms" bigint NOT NULL,
	"market_version" integer,
	"pending_demo" jsonb,
	CONSTRAINT "store_has_one_row" CHECK ("store"."only_row"),
	CONSTRAINT "live_store_keeps_real_time" CHECK ("store"."sandbox" or "store"."clock_offset_ms" = 0)
);
--> statement-breakpoint
CREATE TABLE "tokens" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "tokens_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"holder" text NOT NULL,
	"label" text,
	"sha256" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"revoked_at" timestamp (3) with time zone,
	CONSTRAINT "tokens_sha256_unique" UNIQUE("sha256")
);
--> statement-breakpoint
ALTER TABLE "deadlines" ADD CONSTRAINT "deadlines_case_id_cases_id_fk" FOREIGN KEY ("case_id") REFERENCES "public"."cases"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "timeline" ADD CONSTRAINT "timeline_case_id_cases_id_fk" FOREIGN KEY ("case_id") REFERENCES "public"."cases"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "timeline" ADD CONSTRAINT "timeline_message_id_messages_id_fk" FOREIGN KEY ("message_id") REFERENCES "public"."messages"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "messages" ADD CONSTRAINT "messages_file_id_files_id_fk" FOREIGN KEY ("file_id") REFERENCES "public"."files"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "mail" ADD CONSTRAINT "mail_message_id_messages_id_fk" FOREIGN KEY ("message_id") REFERENCES "public"."messages"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "nz_switches" ADD CONSTRAINT "nz_switches_case_id_cases_id_fk" FOREIGN KEY ("case_id") REFERENCES "public"."cases"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "store" ADD CONSTRAINT "store_market_version_market_versions_version_fk" FOREIGN KEY ("market_version") REFERENCES "public"."market_versions"("version") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "cases_of_subject" ON "cases" USING btree ("subject");--> statement-breakpoint
CREATE INDEX "cases_of_viewer" ON "cases" USING gin ("viewers");--> statement-breakpoint
CREATE INDEX "cases_open" ON "cases" USING btree ("sequence") WHERE "cases"."open";--> statement-breakpoint
CREATE INDEX "deadlines_running" ON "deadlines" USING btree ("due_at") WHERE "deadlines"."status" = 'running';--> statement-breakpoint
CREATE INDEX "deadlines_breached" ON "deadlines" USING btree ("due_date") WHERE "deadlines"."status" = 'breached';--> statement-breakpoint
CREATE INDEX "timeline_of_case" ON "timeline" USING btree ("case_id");--> statement-breakpoint
CREATE INDEX "files_unfinished" ON "files" USING btree ("id") WHERE "files"."done_at" is null;--> statement-breakpoint
CREATE UNIQUE INDEX "messages_once" ON "messages" USING btree ("sender","idempotency_key") WHERE "messages"."idempotency_key" is not null;--> statement-breakpoint
CREATE INDEX "messages_of_file" ON "messages" USING btree ("file_id","id") WHERE "messages"."file_id" is not null;--> statement-breakpoint
CREATE INDEX "messages_to_relay" ON "messages" USING btree ("id") WHERE "messages"."handed_over_at" is null;--> statement-breakpoint
CREATE INDEX "messages_of_subject" ON "messages" USING btree ("kind","subject","id");--> statement-breakpoint
CREATE INDEX "mail_unposted" ON "mail" USING btree ("recipient","id") WHERE "mail"."position" is null;--> statement-breakpoint
CREATE UNIQUE INDEX "mail_posted" ON "mail" USING btree ("recipient","position") WHERE "mail"."position" is not null;--> statement-breakpoint
CREATE INDEX "mail_names" ON "mail" USING btree ("recipient","type","name") WHERE "mail"."position" is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "nz_icp_events_one_active" ON "nz_icp_events" USING btree ("icp","type","event_date") WHERE "nz_icp_events"."state" = 'active';--> statement-breakpoint
CREATE INDEX "nz_switches_of_icp" ON "nz_switches" USING btree ("icp","sequence");--> statement-breakpoint
CREATE UNIQUE INDEX "nz_switches_one_in_progress" ON "nz_switches" USING btree ("icp") WHERE "nz_switches"."progress" in ('requested', 'accepted');
CREATE EXTENSION IF NOT EXISTS pg_trgm;--> statement-breakpoint
CREATE TABLE "agencies" (
	"principal" text NOT NULL,
	"user_id" bigint NOT NULL,
	"rights" text[] NOT NULL,
	CONSTRAINT "agencies_principal_user_id_pk" PRIMARY KEY("principal","user_id")
);
--> statement-breakpoint
CREATE TABLE "password_attempts" (
	"company" text NOT NULL,
	"logon" text NOT NULL,
	"count" integer NOT NULL,
	"not_before" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "password_attempts_company_logon_pk" PRIMARY KEY("company","logon")
);
--> statement-breakpoint
CREATE TABLE "audit" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "audit_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"at" timestamp (3) with time zone NOT NULL,
	"company" text NOT NULL,
	"by" text NOT NULL,
	"action" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "browser_sessions" (
	"sha256" text PRIMARY KEY NOT NULL,
	"user_id" bigint NOT NULL,
	"acting_for" text NOT NULL,
	"started_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"seen_at" timestamp (3) with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "users" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "users_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"company" text NOT NULL,
	"logon" text NOT NULL,
	"name" text NOT NULL,
	"rights" text[] NOT NULL,
	"password_hashes" text[] NOT NULL,
	"must_change_password" boolean NOT NULL,
	"disabled" boolean DEFAULT false NOT NULL,
	CONSTRAINT "users_once" UNIQUE("company","logon")
);
--> statement-breakpoint
ALTER TABLE "deadlines" ADD COLUMN "warned_for" date;--> statement-breakpoint
ALTER TABLE "mail" ADD COLUMN "case_id" text;--> statement-breakpoint
ALTER TABLE "nz_icp_events" ADD COLUMN "search_text" text GENERATED ALWAYS AS (coalesce(("values"->>'unit') || ' ', '') || coalesce(("values"->>'number') || ' ', '') || coalesce(("values"->>'street') || ' ', '') || coalesce(("values"->>'suburb') || ' ', '') || coalesce(("values"->>'town') || ' ', '') || coalesce(("values"->>'postCode') || ' ', '') || coalesce(("values"->>'propertyName') || ' ', '') || coalesce(("values"->>'meterIdentifier') || ' ', '')) STORED;--> statement-breakpoint
ALTER TABLE "agencies" ADD CONSTRAINT "agencies_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "browser_sessions" ADD CONSTRAINT "browser_sessions_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "audit_of_company" ON "audit" USING btree ("company","id");--> statement-breakpoint
CREATE INDEX "mail_of_message" ON "mail" USING btree ("message_id") WHERE "mail"."message_id" is not null;--> statement-breakpoint
CREATE INDEX "mail_of_case" ON "mail" USING btree ("case_id") WHERE "mail"."case_id" is not null;--> statement-breakpoint
CREATE INDEX "nz_icp_events_search" ON "nz_icp_events" USING gin ("search_text" gin_trgm_ops) WHERE state = 'active' and type in ('address', 'metering');
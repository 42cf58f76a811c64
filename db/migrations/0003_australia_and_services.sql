CREATE TABLE "au_enquiries" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "au_enquiries_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"message_id" bigint NOT NULL,
	"region" text NOT NULL,
	"sender" text NOT NULL,
	"received_at" timestamp (3) with time zone NOT NULL,
	"received_on" date NOT NULL,
	"sought" jsonb NOT NULL,
	"customer_consent" boolean NOT NULL,
	"networks" text[] NOT NULL,
	"matches" jsonb NOT NULL,
	"faults" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "au_entries" (
	"mirn" text NOT NULL,
	"number" integer NOT NULL,
	"effective_on" date NOT NULL,
	"recorded_at" timestamp (3) with time zone NOT NULL,
	"reason" text NOT NULL,
	"changed_by" text NOT NULL,
	"changed" jsonb NOT NULL,
	"status" text NOT NULL,
	"retailer" text NOT NULL,
	"retailer_since" date NOT NULL,
	"network" text NOT NULL,
	"gas_zone" text NOT NULL,
	"meter_type" text NOT NULL,
	"small_use" boolean NOT NULL,
	"annual_consumption" numeric,
	"base_load" numeric,
	"heating_rate" numeric,
	CONSTRAINT "au_entries_mirn_number_pk" PRIMARY KEY("mirn","number")
);
--> statement-breakpoint
CREATE TABLE "au_reads" (
	"message_id" bigint PRIMARY KEY NOT NULL,
	"mirn" text NOT NULL,
	"from" date NOT NULL,
	"to" date NOT NULL,
	"type" text NOT NULL,
	"energy" numeric NOT NULL,
	"index" text,
	"received_at" timestamp (3) with time zone NOT NULL,
	"replaced_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "au_cases" (
	"case_id" text PRIMARY KEY NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "au_cases_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"mirn" text NOT NULL,
	"state" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "au_sites" (
	"mirn" text PRIMARY KEY NOT NULL,
	"region" text NOT NULL,
	"commissioned_on" date NOT NULL,
	"inherited" boolean NOT NULL,
	"details" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "au_rolr_consignments" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "au_rolr_consignments_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"event_id" text NOT NULL,
	"network" text NOT NULL,
	"last_resort" text NOT NULL,
	"mirns" text[] NOT NULL
);
--> statement-breakpoint
CREATE TABLE "au_rolr_customers" (
	"subject" text NOT NULL,
	"list" text NOT NULL,
	"mirn" text NOT NULL,
	"received_at" timestamp (3) with time zone NOT NULL,
	"customer" jsonb NOT NULL,
	CONSTRAINT "au_rolr_customers_subject_list_mirn_pk" PRIMARY KEY("subject","list","mirn")
);
--> statement-breakpoint
CREATE TABLE "au_rolr_events" (
	"case_id" text PRIMARY KEY NOT NULL,
	"region" text NOT NULL,
	"failed" text NOT NULL,
	"transfer_day" date NOT NULL,
	"designated" text,
	"stage" text NOT NULL,
	"after" text NOT NULL,
	"members" text[] NOT NULL,
	"held" integer NOT NULL,
	"moved" integer NOT NULL,
	"left" integer,
	"cancelled" integer NOT NULL,
	"accelerated" integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE "au_rolr_settlements" (
	"event_id" text NOT NULL,
	"case_id" text NOT NULL,
	"settlement" jsonb NOT NULL,
	CONSTRAINT "au_rolr_settlements_event_id_case_id_pk" PRIMARY KEY("event_id","case_id")
);
--> statement-breakpoint
CREATE TABLE "giep_emails" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "giep_emails_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"participant" text NOT NULL,
	"to" text NOT NULL,
	"subject" text NOT NULL,
	"text" text NOT NULL,
	"status" text DEFAULT 'waiting' NOT NULL,
	"queued_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"attempts" integer DEFAULT 0 NOT NULL,
	"next_attempt_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"failure" text
);
--> statement-breakpoint
CREATE TABLE "giep_inbox" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "giep_inbox_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"owner" text NOT NULL,
	"name" text NOT NULL,
	"type" text NOT NULL,
	"file_id" bigint NOT NULL,
	"notice" text
);
--> statement-breakpoint
CREATE TABLE "giep_settings" (
	"participant" text PRIMARY KEY NOT NULL,
	"settings" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "giep_transfers" (
	"file_id" bigint PRIMARY KEY NOT NULL,
	"sender" text NOT NULL,
	"recipient" text,
	"name" text NOT NULL,
	"delivered_as" text NOT NULL,
	"size" integer NOT NULL,
	"arrived_at" timestamp (3) with time zone NOT NULL,
	"checked" boolean DEFAULT false NOT NULL,
	"error_code" text
);
--> statement-breakpoint
CREATE TABLE "giep_held_rows" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "giep_held_rows_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"report_month_id" bigint NOT NULL,
	"file_id" bigint NOT NULL,
	"icp" text NOT NULL,
	"row" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "giep_report_months" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "giep_report_months_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"sender" text NOT NULL,
	"on_behalf_of" text NOT NULL,
	"recipient" text NOT NULL,
	"file_type" text NOT NULL,
	"utility" text NOT NULL,
	"month" text NOT NULL,
	"variant" text,
	"file_ids" bigint[] NOT NULL,
	CONSTRAINT "giep_report_months_once" UNIQUE("sender","recipient","month","on_behalf_of","file_type","utility")
);
--> statement-breakpoint
CREATE TABLE "nz_changes_to_notify" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "nz_changes_to_notify_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"icp" text NOT NULL,
	"active_before" integer[] NOT NULL,
	"active_after" integer[] NOT NULL,
	"switching" boolean NOT NULL,
	"withdrawing" text[] NOT NULL
);
--> statement-breakpoint
CREATE TABLE "nz_notifications" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "nz_notifications_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"mail_id" bigint NOT NULL,
	"icp" text NOT NULL,
	"event_number" integer NOT NULL,
	"event_type" text NOT NULL,
	"event_date" date NOT NULL,
	"notification_type" text NOT NULL,
	"line" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "nz_preferences" (
	"participant" text PRIMARY KEY NOT NULL,
	"switch_delivery" jsonb NOT NULL,
	"overnight" jsonb NOT NULL,
	"declined" jsonb NOT NULL,
	"file_version" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "nz_report_enquiries" (
	"day" date PRIMARY KEY NOT NULL,
	"count" integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE "nz_report_issues" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "nz_report_issues_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"report" text NOT NULL,
	"period" text,
	"message_id" bigint,
	"closed_at" timestamp (3) with time zone,
	CONSTRAINT "nz_report_issues_messageId_unique" UNIQUE("message_id"),
	CONSTRAINT "nz_report_issues_once" UNIQUE("report","period")
);
--> statement-breakpoint
CREATE TABLE "nz_report_trading" (
	"through" date PRIMARY KEY NOT NULL,
	"periods" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "nz_audit_records" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "nz_audit_records_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"at" timestamp (3) with time zone NOT NULL,
	"company" text NOT NULL,
	"by" text NOT NULL,
	"logon" text,
	"summary" text NOT NULL,
	"type" text NOT NULL,
	"category" text NOT NULL,
	"action" text NOT NULL,
	"details" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "service_requests" (
	"case_id" text PRIMARY KEY NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "service_requests_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"subject" text NOT NULL,
	"thread" text,
	"state" jsonb NOT NULL,
	CONSTRAINT "service_requests_thread_unique" UNIQUE("thread")
);
--> statement-breakpoint
CREATE TABLE "sftp_csv_files" (
	"file_id" bigint PRIMARY KEY NOT NULL,
	"sender" text NOT NULL,
	"region" text NOT NULL,
	"unique_id" text NOT NULL,
	"name" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "sftp_host_key" (
	"only_row" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"private_key" text NOT NULL,
	CONSTRAINT "sftp_host_key_has_one_row" CHECK ("sftp_host_key"."only_row")
);
--> statement-breakpoint
CREATE TABLE "sftp_keys" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "sftp_keys_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"holder" text NOT NULL,
	"label" text,
	"type" text NOT NULL,
	"fingerprint" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"revoked_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "sftp_listing" (
	"owner" text NOT NULL,
	"position" bigint NOT NULL,
	"folder" text NOT NULL,
	"name" text NOT NULL,
	"zipped" boolean NOT NULL,
	"size" bigint NOT NULL,
	"modified_at" timestamp (3) with time zone NOT NULL,
	"removed_at" timestamp (3) with time zone,
	CONSTRAINT "sftp_listing_owner_position_pk" PRIMARY KEY("owner","position")
);
--> statement-breakpoint
CREATE TABLE "sftp_uploads" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "sftp_uploads_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"owner" text NOT NULL,
	"folder" text NOT NULL,
	"name" text NOT NULL,
	"bytes" "bytea" NOT NULL,
	"complete" boolean NOT NULL,
	"modified_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "sftp_uploads_place" UNIQUE("owner","folder","name")
);
--> statement-breakpoint
CREATE TABLE "webhooks" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "webhooks_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"company" text NOT NULL,
	"url" text NOT NULL,
	"secret" text NOT NULL,
	"state" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"delivered_through" bigint NOT NULL,
	"failures" integer DEFAULT 0 NOT NULL,
	"last_failure" text,
	"next_attempt_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"leased_until" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "webhooks_once" UNIQUE("company","url")
);
--> statement-breakpoint
DROP INDEX "mail_names";--> statement-breakpoint
DROP INDEX "mail_unposted";--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "envelope" jsonb;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "refers_to" bigint;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "thread" text;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "part_of" bigint;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "repeat_of" bigint;--> statement-breakpoint
ALTER TABLE "mail" ADD COLUMN "batch_id" bigint;--> statement-breakpoint
ALTER TABLE "mail" ADD COLUMN "resent" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "au_enquiries" ADD CONSTRAINT "au_enquiries_message_id_messages_id_fk" FOREIGN KEY ("message_id") REFERENCES "public"."messages"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "au_reads" ADD CONSTRAINT "au_reads_message_id_messages_id_fk" FOREIGN KEY ("message_id") REFERENCES "public"."messages"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "au_cases" ADD CONSTRAINT "au_cases_case_id_cases_id_fk" FOREIGN KEY ("case_id") REFERENCES "public"."cases"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "au_rolr_consignments" ADD CONSTRAINT "au_rolr_consignments_event_id_au_rolr_events_case_id_fk" FOREIGN KEY ("event_id") REFERENCES "public"."au_rolr_events"("case_id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "au_rolr_events" ADD CONSTRAINT "au_rolr_events_case_id_cases_id_fk" FOREIGN KEY ("case_id") REFERENCES "public"."cases"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "au_rolr_settlements" ADD CONSTRAINT "au_rolr_settlements_event_id_au_rolr_events_case_id_fk" FOREIGN KEY ("event_id") REFERENCES "public"."au_rolr_events"("case_id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "giep_inbox" ADD CONSTRAINT "giep_inbox_file_id_files_id_fk" FOREIGN KEY ("file_id") REFERENCES "public"."files"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "giep_transfers" ADD CONSTRAINT "giep_transfers_file_id_files_id_fk" FOREIGN KEY ("file_id") REFERENCES "public"."files"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "giep_held_rows" ADD CONSTRAINT "giep_held_rows_report_month_id_giep_report_months_id_fk" FOREIGN KEY ("report_month_id") REFERENCES "public"."giep_report_months"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "nz_notifications" ADD CONSTRAINT "nz_notifications_mail_id_mail_id_fk" FOREIGN KEY ("mail_id") REFERENCES "public"."mail"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "nz_report_issues" ADD CONSTRAINT "nz_report_issues_message_id_messages_id_fk" FOREIGN KEY ("message_id") REFERENCES "public"."messages"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "service_requests" ADD CONSTRAINT "service_requests_case_id_cases_id_fk" FOREIGN KEY ("case_id") REFERENCES "public"."cases"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sftp_csv_files" ADD CONSTRAINT "sftp_csv_files_file_id_files_id_fk" FOREIGN KEY ("file_id") REFERENCES "public"."files"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "au_enquiries_of_message" ON "au_enquiries" USING btree ("message_id");--> statement-breakpoint
CREATE INDEX "au_enquiries_by_day" ON "au_enquiries" USING btree ("region","received_on");--> statement-breakpoint
CREATE INDEX "au_entries_of_retailer" ON "au_entries" USING btree ("retailer","mirn");--> statement-breakpoint
CREATE UNIQUE INDEX "au_reads_standing" ON "au_reads" USING btree ("mirn","from") WHERE "au_reads"."replaced_at" is null;--> statement-breakpoint
CREATE INDEX "au_cases_of_mirn" ON "au_cases" USING btree ("mirn","sequence");--> statement-breakpoint
CREATE INDEX "au_sites_by_address" ON "au_sites" USING btree (upper(translate("details" -> 'address' ->> 'postcode', ' ' || chr(160), '')),upper(translate("details" -> 'address' ->> 'suburb', ' ' || chr(160), '')),upper(translate("details" -> 'address' ->> 'streetName', ' ' || chr(160), '')),upper(translate("details" -> 'address' ->> 'houseNumber', ' ' || chr(160), '')));--> statement-breakpoint
CREATE INDEX "au_rolr_consignments_of_event" ON "au_rolr_consignments" USING btree ("event_id");--> statement-breakpoint
CREATE INDEX "giep_emails_waiting" ON "giep_emails" USING btree ("id") WHERE "giep_emails"."status" = 'waiting';--> statement-breakpoint
CREATE INDEX "giep_emails_of" ON "giep_emails" USING btree ("participant","id");--> statement-breakpoint
CREATE UNIQUE INDEX "giep_inbox_names" ON "giep_inbox" USING btree ("owner",lower("name"));--> statement-breakpoint
CREATE INDEX "giep_inbox_of" ON "giep_inbox" USING btree ("owner","id");--> statement-breakpoint
CREATE INDEX "giep_transfers_by_time" ON "giep_transfers" USING btree ("arrived_at");--> statement-breakpoint
CREATE INDEX "giep_transfers_from" ON "giep_transfers" USING btree ("sender","file_id");--> statement-breakpoint
CREATE INDEX "giep_transfers_to" ON "giep_transfers" USING btree ("recipient","file_id");--> statement-breakpoint
CREATE INDEX "giep_held_rows_in_order" ON "giep_held_rows" USING btree ("report_month_id","id");--> statement-breakpoint
CREATE INDEX "giep_held_rows_of_icp" ON "giep_held_rows" USING btree ("report_month_id","icp");--> statement-breakpoint
CREATE INDEX "nz_notifications_of_icp" ON "nz_notifications" USING btree ("icp");--> statement-breakpoint
CREATE INDEX "nz_notifications_in_mail" ON "nz_notifications" USING btree ("mail_id");--> statement-breakpoint
CREATE INDEX "nz_report_issues_open" ON "nz_report_issues" USING btree ("id") WHERE "nz_report_issues"."closed_at" is null;--> statement-breakpoint
CREATE INDEX "nz_audit_records_of_company" ON "nz_audit_records" USING btree ("company","at");--> statement-breakpoint
CREATE INDEX "service_requests_of_subject" ON "service_requests" USING btree ("subject","sequence");--> statement-breakpoint
CREATE INDEX "sftp_csv_files_ids" ON "sftp_csv_files" USING btree ("sender","region","unique_id");--> statement-breakpoint
CREATE UNIQUE INDEX "sftp_keys_current" ON "sftp_keys" USING btree ("holder","fingerprint") WHERE "sftp_keys"."revoked_at" is null;--> statement-breakpoint
CREATE UNIQUE INDEX "sftp_listing_place" ON "sftp_listing" USING btree ("owner","folder","name") WHERE "sftp_listing"."removed_at" is null;--> statement-breakpoint
CREATE INDEX "cases_of_kind" ON "cases" USING btree ("kind","sequence");--> statement-breakpoint
CREATE INDEX "deadlines_breached_of_case" ON "deadlines" USING btree ("case_id") WHERE "deadlines"."status" = 'breached';--> statement-breakpoint
CREATE INDEX "deadlines_overdue" ON "deadlines" USING btree ("case_id") WHERE "deadlines"."status" = 'breached' and "deadlines"."settled_at" is null;--> statement-breakpoint
CREATE INDEX "messages_of_whole" ON "messages" USING btree ("part_of","id") WHERE "messages"."part_of" is not null;--> statement-breakpoint
CREATE INDEX "messages_of_thread" ON "messages" USING btree ("thread") WHERE "messages"."thread" is not null;--> statement-breakpoint
CREATE INDEX "mail_batched" ON "mail" USING btree ("recipient","sent_at") WHERE "mail"."batch_id" is not null;--> statement-breakpoint
CREATE INDEX "mail_of_type" ON "mail" USING btree ("recipient","type","position") WHERE "mail"."position" is not null;--> statement-breakpoint
CREATE INDEX "nz_icp_events_words" ON "nz_icp_events" USING gin (array_to_tsvector(string_to_array(btrim(regexp_replace(lower(regexp_replace(normalize(coalesce("values"->>'unit', '') || ' ' || coalesce("values"->>'number', '') || ' ' || coalesce("values"->>'street', '') || ' ' || coalesce("values"->>'suburb', '') || ' ' || coalesce("values"->>'town', '') || ' ' || coalesce("values"->>'postCode', '') || ' ' || coalesce("values"->>'propertyName', ''), NFD), '[\u0300-\u036f\u0027\u2019]', '', 'g')), '[\s\u00a0,./()-]+', ' ', 'g')), ' '))) WITH (fastupdate=off) WHERE state = 'active' and type = 'address';--> statement-breakpoint
CREATE INDEX "nz_icp_events_sample" ON "nz_icp_events" USING btree (hashtext(icp)) WHERE state = 'active' and type = 'address';--> statement-breakpoint
CREATE INDEX "nz_icp_events_meter" ON "nz_icp_events" USING btree ((("values"->>'meterIdentifier') collate "C"),"icp") WHERE state = 'active' and type = 'metering';--> statement-breakpoint
CREATE INDEX "nz_icp_events_street" ON "nz_icp_events" USING btree ((btrim(regexp_replace(lower(regexp_replace(normalize(coalesce("values"->>'street', ''), NFD), '[\u0300-\u036f\u0027\u2019]', '', 'g')), '[\s\u00a0,./()-]+', ' ', 'g')) collate "C"),(btrim(regexp_replace(lower(regexp_replace(normalize(coalesce("values"->>'town', ''), NFD), '[\u0300-\u036f\u0027\u2019]', '', 'g')), '[\s\u00a0,./()-]+', ' ', 'g')) collate "C"),(btrim(regexp_replace(lower(regexp_replace(normalize(coalesce("values"->>'suburb', ''), NFD), '[\u0300-\u036f\u0027\u2019]', '', 'g')), '[\s\u00a0,./()-]+', ' ', 'g')) collate "C"),(coalesce(substring(coalesce("values"->>'number', ''), '[0-9]{1,9}')::int, 0)),"icp") WHERE state = 'active' and type = 'address' and "values"->>'street' is not null;--> statement-breakpoint
CREATE INDEX "nz_icp_events_property_name" ON "nz_icp_events" USING btree ((btrim(regexp_replace(lower(regexp_replace(normalize(coalesce("values"->>'propertyName', ''), NFD), '[\u0300-\u036f\u0027\u2019]', '', 'g')), '[\s\u00a0,./()-]+', ' ', 'g')) collate "C"),(btrim(regexp_replace(lower(regexp_replace(normalize(coalesce("values"->>'town', ''), NFD), '[\u0300-\u036f\u0027\u2019]', '', 'g')), '[\s\u00a0,./()-]+', ' ', 'g')) collate "C"),(btrim(regexp_replace(lower(regexp_replace(normalize(coalesce("values"->>'suburb', ''), NFD), '[\u0300-\u036f\u0027\u2019]', '', 'g')), '[\s\u00a0,./()-]+', ' ', 'g')) collate "C"),(coalesce(substring(coalesce("values"->>'number', ''), '[0-9]{1,9}')::int, 0)),"icp") WHERE state = 'active' and type = 'address' and "values"->>'propertyName' is not null;--> statement-breakpoint
CREATE INDEX "nz_icp_events_loss_factor_code" ON "nz_icp_events" USING btree ("owner",("values"->>'lossFactorCode')) WHERE "values"->>'lossFactorCode' is not null;--> statement-breakpoint
CREATE INDEX "nz_icp_events_network_price_category" ON "nz_icp_events" USING btree ("owner",("values"->>'networkPriceCategory')) WHERE "values"->>'networkPriceCategory' is not null;--> statement-breakpoint
CREATE INDEX "nz_icp_events_metering_price_category" ON "nz_icp_events" USING btree ("owner",("values"->>'meteringPriceCategory')) WHERE "values"->>'meteringPriceCategory' is not null;--> statement-breakpoint
CREATE INDEX "nz_switches_requested" ON "nz_switches" USING btree ("notice_on","old_retailer","new_retailer");--> statement-breakpoint
CREATE INDEX "nz_switches_completed" ON "nz_switches" USING btree ("switch_date","old_retailer","new_retailer") WHERE "nz_switches"."progress" = 'completed';--> statement-breakpoint
CREATE INDEX "mail_unposted" ON "mail" USING btree ("recipient","id") WHERE "mail"."position" is null and "mail"."batch_id" is null;
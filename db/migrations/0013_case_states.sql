ALTER TABLE "service_requests" RENAME TO "case_states";--> statement-breakpoint
ALTER TABLE "case_states" DROP CONSTRAINT "service_requests_thread_unique";--> statement-breakpoint
ALTER TABLE "case_states" DROP CONSTRAINT "service_requests_case_id_cases_id_fk";
--> statement-breakpoint
DROP INDEX "service_requests_of_subject";--> statement-breakpoint
ALTER TABLE "case_states" ADD CONSTRAINT "case_states_case_id_cases_id_fk" FOREIGN KEY ("case_id") REFERENCES "public"."cases"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "case_states_of_subject" ON "case_states" USING btree ("subject","sequence");--> statement-breakpoint
ALTER TABLE "case_states" ADD CONSTRAINT "case_states_thread_unique" UNIQUE("thread");
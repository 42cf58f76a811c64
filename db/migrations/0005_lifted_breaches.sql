ALTER TABLE "deadlines" ADD COLUMN "unmet" boolean;--> statement-breakpoint
ALTER TABLE "deadlines" ADD COLUMN "lifted_at" timestamp (3) with time zone;--> statement-breakpoint
CREATE INDEX "deadlines_judged" ON "deadlines" USING btree ("settled_at") WHERE "deadlines"."status" = 'breached' or "deadlines"."lifted_at" is not null;
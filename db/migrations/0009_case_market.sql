ALTER TABLE "cases" ADD COLUMN "market" text DEFAULT 'nz-gas' NOT NULL;--> statement-breakpoint
CREATE INDEX "cases_of_market" ON "cases" USING btree ("market","sequence");
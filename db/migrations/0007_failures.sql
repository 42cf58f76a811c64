CREATE TABLE "failures" (
	"work" text NOT NULL,
	"item" text NOT NULL,
	"error" text NOT NULL,
	"count" integer DEFAULT 1 NOT NULL,
	"first_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"last_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"given_up_at" timestamp (3) with time zone,
	CONSTRAINT "failures_work_item_pk" PRIMARY KEY("work","item")
);

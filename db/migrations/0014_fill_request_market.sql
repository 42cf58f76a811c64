-- A service request's state now names its market, as its case already does.
UPDATE "case_states" SET "state" = "state" || jsonb_build_object('market', "cases"."market")
FROM "cases" WHERE "cases"."id" = "case_states"."case_id";

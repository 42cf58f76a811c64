-- An Australian case names its market in its facts: a service request as "market", any other as "region".
UPDATE "cases" SET "market" = coalesce("facts"->>'region', "facts"->>'market')
WHERE coalesce("facts"->>'region', "facts"->>'market') IN ('wa', 'sa', 'vic');

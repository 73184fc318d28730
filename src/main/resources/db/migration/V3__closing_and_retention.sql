-- Standard SQL only. docs/storage.md says what each table is for.

ALTER TABLE draft ADD COLUMN run_id BIGINT;
ALTER TABLE draft ADD COLUMN lines_name VARCHAR;
ALTER TABLE draft ADD COLUMN owed_name VARCHAR;
ALTER TABLE draft ADD COLUMN owed_checksum INTEGER;
ALTER TABLE draft ADD COLUMN owed_digest VARCHAR;
ALTER TABLE draft ADD COLUMN owed_usage_runs INTEGER;
ALTER TABLE draft ADD COLUMN owed_factors VARCHAR DEFAULT '' NOT NULL;
ALTER TABLE draft ADD COLUMN first_invoice BIGINT;
ALTER TABLE draft ADD COLUMN invoices BIGINT;

UPDATE draft SET
    run_id = (SELECT MAX(id) FROM run),
    lines_name = 'drafts/' || (1970 + bill_period / 12) || '-' || LPAD(CAST(MOD(bill_period, 12) + 1 AS VARCHAR), 2, '0')
        || '-' || execution_id || '.csv';
UPDATE draft SET
    owed_name = lines_name, owed_checksum = checksum, owed_digest = config_digest, owed_usage_runs = usage_runs;

ALTER TABLE listed_segment ADD COLUMN purged BOOLEAN DEFAULT FALSE NOT NULL;
ALTER TABLE store ADD COLUMN kept_from_period INTEGER DEFAULT 0 NOT NULL;

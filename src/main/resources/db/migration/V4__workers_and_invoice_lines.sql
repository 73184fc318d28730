-- Standard SQL only. docs/scaling.md says what each table is for.

-- Filled only in a database that the settings name.
CREATE TABLE invoice_row (
    bill_period   INTEGER NOT NULL,
    line_number   BIGINT NOT NULL,
    account_index BIGINT NOT NULL,
    account       VARCHAR NOT NULL,
    item          VARCHAR NOT NULL,
    code          VARCHAR NOT NULL,
    jurisdiction  VARCHAR NOT NULL,
    description   VARCHAR NOT NULL,
    quantity      NUMERIC(19, 6) NOT NULL,
    unit          VARCHAR NOT NULL,
    rate          NUMERIC(19, 8),
    amount        NUMERIC(19, 2),
    tariff_ref    VARCHAR NOT NULL
);
CREATE INDEX invoice_row_by_account ON invoice_row (bill_period, account);

CREATE VIEW invoice_lines AS
SELECT (1970 + d.bill_period / 12) || '-' || LPAD(CAST(MOD(d.bill_period, 12) + 1 AS VARCHAR), 2, '0') AS period,
       d.first_invoice IS NOT NULL AS closed,
       d.first_invoice + r.account_index AS invoice_number,
       r.line_number, r.account, r.item, r.code, r.jurisdiction, r.description, r.quantity, r.unit, r.rate, r.amount,
       r.tariff_ref
FROM draft d JOIN invoice_row r ON r.bill_period = d.bill_period;

ALTER TABLE listed_segment ADD COLUMN claim VARCHAR DEFAULT '' NOT NULL;

CREATE TABLE partition_claim (
    step_execution_id BIGINT PRIMARY KEY,
    run_id            BIGINT NOT NULL,
    edition           VARCHAR NOT NULL,
    token             VARCHAR
);

CREATE TABLE worker (
    name    VARCHAR PRIMARY KEY,
    edition VARCHAR NOT NULL,
    refuses VARCHAR NOT NULL,
    busy    BOOLEAN NOT NULL,
    seen    TIMESTAMP WITH TIME ZONE NOT NULL
);

CREATE TABLE compared_range (
    run_id       BIGINT NOT NULL,
    first_bucket INTEGER NOT NULL,
    last_bucket  INTEGER NOT NULL,
    findings     BYTEA NOT NULL,
    PRIMARY KEY (run_id, first_bucket)
);

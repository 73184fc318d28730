-- Standard SQL only. docs/storage.md says what each table is for.

-- Spring Batch's job repository. It fixes these names and columns.
CREATE SEQUENCE batch_job_instance_seq;
CREATE SEQUENCE batch_step_execution_seq;
-- Operators type these ids, so they should not jump after a crash.
CREATE SEQUENCE batch_job_execution_seq CACHE 1;

CREATE TABLE batch_job_instance (
    job_instance_id BIGINT PRIMARY KEY,
    version         BIGINT,
    job_name        VARCHAR NOT NULL,
    job_key         VARCHAR NOT NULL,
    UNIQUE (job_name, job_key)
);

CREATE TABLE batch_job_execution (
    job_execution_id BIGINT PRIMARY KEY,
    job_instance_id  BIGINT NOT NULL REFERENCES batch_job_instance,
    version          BIGINT,
    status           VARCHAR,
    exit_code        VARCHAR,
    exit_message     VARCHAR,
    create_time      TIMESTAMP NOT NULL,
    start_time       TIMESTAMP,
    end_time         TIMESTAMP,
    last_updated     TIMESTAMP
);

CREATE TABLE batch_job_execution_params (
    job_execution_id BIGINT NOT NULL REFERENCES batch_job_execution,
    parameter_name   VARCHAR NOT NULL,
    parameter_type   VARCHAR NOT NULL,
    parameter_value  VARCHAR,
    identifying      CHAR(1) NOT NULL
);

CREATE TABLE batch_job_execution_context (
    job_execution_id   BIGINT PRIMARY KEY,
    short_context      VARCHAR NOT NULL,
    serialized_context VARCHAR
);

CREATE TABLE batch_step_execution (
    step_execution_id  BIGINT PRIMARY KEY,
    job_execution_id   BIGINT NOT NULL REFERENCES batch_job_execution,
    version            BIGINT NOT NULL,
    step_name          VARCHAR NOT NULL,
    status             VARCHAR,
    exit_code          VARCHAR,
    exit_message       VARCHAR,
    create_time        TIMESTAMP NOT NULL,
    start_time         TIMESTAMP,
    end_time           TIMESTAMP,
    last_updated       TIMESTAMP,
    commit_count       BIGINT,
    rollback_count     BIGINT,
    read_count         BIGINT,
    filter_count       BIGINT,
    write_count        BIGINT,
    read_skip_count    BIGINT,
    process_skip_count BIGINT,
    write_skip_count   BIGINT
);

CREATE TABLE batch_step_execution_context (
    step_execution_id  BIGINT PRIMARY KEY,
    short_context      VARCHAR NOT NULL,
    serialized_context VARCHAR
);

-- Tollbook's own tables. A period is a count of months since January 1970.
CREATE TABLE store (
    id VARCHAR NOT NULL
);

CREATE TABLE run (
    id            BIGINT PRIMARY KEY,
    command       VARCHAR NOT NULL,
    bill_period   INTEGER,
    config_digest VARCHAR NOT NULL,
    ledger_digest VARCHAR NOT NULL,
    stored        BOOLEAN NOT NULL,
    ended         BOOLEAN NOT NULL
);

CREATE TABLE run_period (
    run_id       BIGINT NOT NULL,
    rated_period INTEGER NOT NULL,
    PRIMARY KEY (rated_period, run_id)
);

CREATE TABLE source_file (
    id            BIGINT PRIMARY KEY,
    run_id        BIGINT NOT NULL REFERENCES run,
    path          VARCHAR NOT NULL,
    size_bytes    BIGINT NOT NULL,
    stamp         VARCHAR NOT NULL,
    head_checksum INTEGER NOT NULL,
    zone_option   VARCHAR,
    zone          VARCHAR NOT NULL,
    first_offset  BIGINT NOT NULL,
    header_lines  INTEGER NOT NULL
);
CREATE INDEX source_file_by_head ON source_file (head_checksum);

CREATE TABLE rated_path (
    path  VARCHAR PRIMARY KEY,
    stamp VARCHAR NOT NULL
);

CREATE TABLE file_part (
    file_id      BIGINT NOT NULL,
    start_offset BIGINT NOT NULL,
    end_offset   BIGINT NOT NULL,
    lane         INTEGER NOT NULL,
    PRIMARY KEY (file_id, start_offset)
);

CREATE TABLE file_outcome (
    file_id BIGINT NOT NULL,
    outcome VARCHAR NOT NULL,
    records BIGINT NOT NULL,
    PRIMARY KEY (file_id, outcome)
);

CREATE TABLE segment (
    file_id        BIGINT NOT NULL,
    start_offset   BIGINT NOT NULL,
    end_offset     BIGINT NOT NULL,
    records        INTEGER NOT NULL,
    line_feeds     BIGINT NOT NULL,
    checksum       INTEGER NOT NULL,
    first_bucket   INTEGER NOT NULL,
    last_bucket    INTEGER NOT NULL,
    first_period   INTEGER NOT NULL,
    last_period    INTEGER NOT NULL,
    duplicate_rows BYTEA,
    PRIMARY KEY (file_id, start_offset)
);

CREATE TABLE draft (
    bill_period   INTEGER PRIMARY KEY,
    execution_id  BIGINT NOT NULL,
    checksum      INTEGER NOT NULL,
    config_digest VARCHAR NOT NULL,
    usage_runs    INTEGER NOT NULL
);

CREATE TABLE draft_total (
    bill_period  INTEGER NOT NULL,
    line_class   VARCHAR NOT NULL,
    jurisdiction VARCHAR NOT NULL,
    line_count   BIGINT NOT NULL,
    cents        BIGINT NOT NULL,
    PRIMARY KEY (bill_period, line_class, jurisdiction)
);

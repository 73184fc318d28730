-- Standard SQL only. docs/storage.md says what each table is for.

-- Call assembly. The minutes are empty for a segment whose records are all whole calls.
ALTER TABLE listed_segment ADD COLUMN first_part_minute INTEGER DEFAULT 2147483647 NOT NULL;
ALTER TABLE listed_segment ADD COLUMN last_part_minute INTEGER DEFAULT -1 NOT NULL;
ALTER TABLE listed_segment ADD COLUMN assembly_due BOOLEAN DEFAULT FALSE NOT NULL;
CREATE INDEX listed_segment_by_part_minute ON listed_segment (last_part_minute);
CREATE INDEX listed_segment_by_assembly_due ON listed_segment (assembly_due);

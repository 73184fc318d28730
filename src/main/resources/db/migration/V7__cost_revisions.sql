-- Whether the new results differ only in what the calls cost us, so that no bill changes.
ALTER TABLE replacement ADD COLUMN costs_only BOOLEAN DEFAULT FALSE NOT NULL;

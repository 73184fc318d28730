-- Standard SQL only. docs/storage.md says what each table is for.

-- The books: what closed months were billed from, and closes that were undone.

-- Switch files: their contents and their copies.

-- Duplicates and withdrawals.

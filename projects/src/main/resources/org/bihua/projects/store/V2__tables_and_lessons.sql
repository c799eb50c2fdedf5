-- The rows of the linguist's tables that are not as shipped. A row without cells has been removed.
CREATE TABLE IF NOT EXISTS table_row (
    table_name VARCHAR NOT NULL,
    row_key    VARCHAR NOT NULL,
    cells      VARBINARY NOT NULL,
    PRIMARY KEY (table_name, row_key)
);

CREATE TABLE IF NOT EXISTS table_change (
    step_id      BIGINT NOT NULL REFERENCES step ON DELETE CASCADE,
    place        INTEGER NOT NULL,
    table_name   VARCHAR NOT NULL,
    row_key      VARCHAR NOT NULL,
    cells_before VARBINARY, -- null for a row that is as shipped
    cells_after  VARBINARY,
    shown_before VARBINARY NOT NULL, -- the row as people saw it, for the history
    shown_after  VARBINARY NOT NULL,
    PRIMARY KEY (step_id, place)
);

-- The further dictionary entries that the last round learned.
CREATE TABLE IF NOT EXISTS learned_code (
    label     VARCHAR PRIMARY KEY,
    spellings VARBINARY NOT NULL
);

-- The round that trained the classifiers in this round's model file; null if the round left no file.
ALTER TABLE round ADD COLUMN IF NOT EXISTS model_version INTEGER;
UPDATE round SET model_version = number WHERE activated AND model_version IS NULL;

-- From here on, a change may hold its annotations as differences from the sample's change before it.
CREATE INDEX IF NOT EXISTS change_latest_first ON change (sample_id, step_id DESC);
DROP INDEX IF EXISTS change_by_sample;

-- The index of samples and glyphs. It follows from the sample table, and is made again if it is missing or damaged.
CREATE TABLE IF NOT EXISTS index_block (
    number  BIGINT PRIMARY KEY,
    content VARBINARY NOT NULL
);

-- One row: the blocks know at least the samples and the revisions up to these.
CREATE TABLE IF NOT EXISTS index_mark (
    last_sample   BIGINT NOT NULL,
    last_revision BIGINT NOT NULL
);

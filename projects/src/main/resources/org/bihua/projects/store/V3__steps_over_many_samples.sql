-- A step may change many samples, so a sample's steps are found through its changes.
CREATE INDEX IF NOT EXISTS change_by_sample ON change (sample_id);
DROP INDEX IF EXISTS step_by_sample;

-- When each sample was last given another annotation, by a number that only rises. The index in memory catches up by it.
CREATE TABLE IF NOT EXISTS revision (
    sample_id BIGINT PRIMARY KEY,
    number    BIGINT NOT NULL UNIQUE
);

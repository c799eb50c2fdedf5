-- A version of the data set copies nothing. It names the samples that were there, and later edits keep what they replace.
CREATE TABLE IF NOT EXISTS data_version (
    id            BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    made_at       TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    person        VARCHAR NOT NULL,
    last_sample   BIGINT NOT NULL,
    last_intake   BIGINT NOT NULL,
    tables_digest VARCHAR NOT NULL,
    -- The rest is null until the content has been hashed.
    name          VARCHAR, -- empty for one that a round made
    hash          VARCHAR,
    tally         VARBINARY
);

CREATE TABLE IF NOT EXISTS version_intake (
    version_id BIGINT NOT NULL REFERENCES data_version ON DELETE CASCADE,
    intake_id  BIGINT NOT NULL,
    PRIMARY KEY (version_id, intake_id)
);

-- A sample's annotation in this version, and in the earlier ones that have no row. Empty if nothing was confirmed.
CREATE TABLE IF NOT EXISTS superseded (
    sample_id  BIGINT NOT NULL,
    version_id BIGINT NOT NULL,
    annotation VARBINARY NOT NULL,
    PRIMARY KEY (sample_id, version_id)
);
CREATE INDEX IF NOT EXISTS superseded_by_version ON superseded (version_id);

-- The edited rows of the tables, once for all the versions that have the same.
CREATE TABLE IF NOT EXISTS frozen_tables (
    digest  VARCHAR PRIMARY KEY,
    content VARBINARY NOT NULL
);

-- A text belongs to the versions after added_after, up to removed_after.
CREATE TABLE IF NOT EXISTS language_text (
    id            BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    name          VARCHAR NOT NULL,
    language      VARCHAR NOT NULL,
    lines         BIGINT NOT NULL,
    characters    BIGINT NOT NULL,
    digest        VARCHAR NOT NULL,
    added_after   BIGINT NOT NULL,
    removed_after BIGINT
);

CREATE TABLE IF NOT EXISTS language_text_content (
    digest  VARCHAR PRIMARY KEY,
    gzipped VARBINARY NOT NULL
);

-- Rows are only ever added.
CREATE TABLE IF NOT EXISTS writer_split (
    writer      VARCHAR PRIMARY KEY,
    split       VARCHAR NOT NULL,
    known_after BIGINT NOT NULL -- the last sample that had its split before this writer was known
);

-- One row: the last sample whose split is settled, and the last that a round saw before projects had splits.
CREATE TABLE IF NOT EXISTS split_mark (
    last_sample         BIGINT NOT NULL,
    inherited_last      BIGINT NOT NULL,
    inherited_by_sample BOOLEAN NOT NULL
);

-- How a round was run. Rounds of earlier formats, and those that came with a hand-out, have no row.
CREATE TABLE IF NOT EXISTS round_details (
    number     INTEGER PRIMARY KEY,
    version_id BIGINT NOT NULL,
    seed       BIGINT NOT NULL,
    medium     VARCHAR, -- null if it trained both
    base       INTEGER NOT NULL, -- the model that it updated, or 0
    network    VARCHAR NOT NULL,
    model_hash VARCHAR NOT NULL
);

CREATE TABLE IF NOT EXISTS test_comparison (
    round_number INTEGER NOT NULL,
    measure      VARCHAR NOT NULL,
    characters   INTEGER NOT NULL,
    right_before INTEGER NOT NULL,
    right_after  INTEGER NOT NULL,
    PRIMARY KEY (round_number, measure)
);

-- The held-out samples that a round learned, because nothing else showed it one of their characters.
CREATE TABLE IF NOT EXISTS lent_sample (
    round_number INTEGER NOT NULL,
    sample_id    BIGINT NOT NULL,
    PRIMARY KEY (round_number, sample_id)
);

-- An imported model has a number among the rounds, as one that learned from no glyph.
CREATE TABLE IF NOT EXISTS imported_model (
    number    INTEGER PRIMARY KEY,
    file_name VARCHAR NOT NULL
);

-- The model files that have been in use, the present one last. A roll-back takes rows off the end.
CREATE TABLE IF NOT EXISTS activation (
    id      BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    number  INTEGER NOT NULL, -- of the round whose file it is, or 0 for the starter
    trained BOOLEAN NOT NULL, -- whether it is the file of what that round trained but did not activate
    version INTEGER NOT NULL
);
INSERT INTO activation (number, trained, version)
SELECT number, FALSE, model_version FROM round
WHERE model_version IS NOT NULL AND NOT EXISTS (SELECT 1 FROM activation) ORDER BY number;

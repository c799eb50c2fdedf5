-- H2 commits each statement by itself, so a migration must be able to run again after a kill.

-- The journal. Undone steps are always the last ones, and go when a new step is made.
CREATE TABLE IF NOT EXISTS step (
    id        BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    action    VARCHAR NOT NULL,
    person    VARCHAR NOT NULL,
    made_at   TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    sample_id BIGINT, -- null for a step that brings samples in
    undone    BOOLEAN DEFAULT FALSE NOT NULL
);
CREATE INDEX IF NOT EXISTS step_by_state ON step (undone, id);
CREATE INDEX IF NOT EXISTS step_by_sample ON step (sample_id);

CREATE TABLE IF NOT EXISTS change (
    step_id           BIGINT NOT NULL REFERENCES step ON DELETE CASCADE,
    sample_id         BIGINT NOT NULL,
    annotation_before VARBINARY NOT NULL,
    annotation_after  VARBINARY NOT NULL,
    PRIMARY KEY (step_id, sample_id)
);

-- The samples that came in together, and their running totals. Undo hides them all by one flag.
CREATE TABLE IF NOT EXISTS intake (
    id                BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    step_id           BIGINT REFERENCES step ON DELETE SET NULL,
    hidden            BOOLEAN DEFAULT FALSE NOT NULL,
    samples           BIGINT DEFAULT 0 NOT NULL,
    confirmed_samples BIGINT DEFAULT 0 NOT NULL,
    glyphs            BIGINT DEFAULT 0 NOT NULL,
    confirmed_glyphs  BIGINT DEFAULT 0 NOT NULL
);

-- Apart from the sample table, so that the queue never reads it and an edit never rewrites it.
CREATE TABLE IF NOT EXISTS handwriting (
    id      BIGINT PRIMARY KEY,
    content VARBINARY NOT NULL
);

-- No foreign keys and no index on content_key: each would cost a large import more than all the rest.
CREATE TABLE IF NOT EXISTS sample (
    id               BIGINT PRIMARY KEY,
    intake_id        BIGINT NOT NULL,
    content_key      UUID NOT NULL,
    source           VARCHAR NOT NULL,
    source_index     INTEGER NOT NULL,
    writer           VARCHAR NOT NULL,
    synthesised      BOOLEAN NOT NULL,
    medium           ENUM ('INK', 'IMAGE') NOT NULL,
    annotation       VARBINARY NOT NULL,
    -- The rest follows from the annotation.
    text             VARCHAR NOT NULL,
    glyphs           INTEGER NOT NULL,
    confirmed_glyphs INTEGER NOT NULL,
    certainty        REAL NOT NULL -- the confidence of the most doubtful glyph, or 2 once all is confirmed
);
CREATE INDEX IF NOT EXISTS sample_by_certainty ON sample (certainty, id);

CREATE TABLE IF NOT EXISTS round (
    number     INTEGER PRIMARY KEY,
    started_at TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    took_ms    BIGINT NOT NULL,
    glyphs     BIGINT NOT NULL,
    held_out   VARCHAR NOT NULL,
    baseline   INTEGER NOT NULL,
    activated  BOOLEAN NOT NULL
);

CREATE TABLE IF NOT EXISTS comparison (
    round_number INTEGER NOT NULL REFERENCES round,
    measure      VARCHAR NOT NULL,
    characters   INTEGER NOT NULL,
    right_before INTEGER NOT NULL,
    right_after  INTEGER NOT NULL,
    PRIMARY KEY (round_number, measure)
);

-- One row, once a search for suspects has been finished.
CREATE TABLE IF NOT EXISTS suspect_search (
    started_at TIMESTAMP(3) WITH TIME ZONE NOT NULL
);

-- What that search found, worst first. A glyph is named by its sample, the hash of its ink and its label.
CREATE TABLE IF NOT EXISTS suspect (
    place       INTEGER PRIMARY KEY,
    sample_id   BIGINT NOT NULL,
    ink         BIGINT NOT NULL,
    label       VARCHAR NOT NULL,
    reason      VARCHAR NOT NULL,
    score       DOUBLE PRECISION NOT NULL,
    suggestions VARBINARY NOT NULL
);

-- Of the steps that are not undone, the last to name a suspect says whether it is dismissed.
CREATE TABLE IF NOT EXISTS dismissal (
    step_id   BIGINT NOT NULL REFERENCES step ON DELETE CASCADE,
    sample_id BIGINT NOT NULL,
    ink       BIGINT NOT NULL,
    label     VARCHAR NOT NULL,
    reason    VARCHAR NOT NULL,
    dismissed BOOLEAN NOT NULL
);

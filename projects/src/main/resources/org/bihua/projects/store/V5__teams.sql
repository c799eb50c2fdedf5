-- What this project has handed out, and each sample as it was then: the base of a merge.
CREATE TABLE IF NOT EXISTS handout (
    id        UUID PRIMARY KEY,
    person    VARCHAR NOT NULL,
    owner     VARCHAR NOT NULL,
    made_at   TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    samples   INTEGER NOT NULL,
    last_step BIGINT NOT NULL -- of the journal, at that time
);

CREATE TABLE IF NOT EXISTS handout_sample (
    handout_id UUID NOT NULL,
    place      INTEGER NOT NULL,
    sample_id  BIGINT NOT NULL,
    annotation VARBINARY NOT NULL,
    PRIMARY KEY (handout_id, place)
);

-- The hand-out that this project was made from, if any. Its samples are the project's first.
CREATE TABLE IF NOT EXISTS received (
    id          UUID PRIMARY KEY,
    person      VARCHAR NOT NULL,
    owner       VARCHAR NOT NULL,
    made_at     TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    samples     INTEGER NOT NULL,
    copy_id     UUID NOT NULL,
    returned_at TIMESTAMP(3) WITH TIME ZONE NOT NULL
);

-- The rows below count only while their step is not undone, so undo and redo need not touch them.
CREATE TABLE IF NOT EXISTS merged (
    step_id             BIGINT PRIMARY KEY REFERENCES step ON DELETE CASCADE,
    handout_id          UUID NOT NULL,
    copy_id             UUID NOT NULL,
    returned_at         TIMESTAMP(3) WITH TIME ZONE NOT NULL,
    labels_same         BIGINT NOT NULL,
    labels_compared     BIGINT NOT NULL,
    boundaries_same     BIGINT NOT NULL,
    boundaries_compared BIGINT NOT NULL
);

CREATE TABLE IF NOT EXISTS merged_sample (
    sample_id  BIGINT NOT NULL,
    step_id    BIGINT NOT NULL REFERENCES step ON DELETE CASCADE,
    annotation VARBINARY NOT NULL, -- as it was returned: the base of the next return
    shared_ink VARBINARY NOT NULL, -- what both sides had worked on
    PRIMARY KEY (sample_id, step_id)
);

CREATE TABLE IF NOT EXISTS disagreement (
    id        BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    step_id   BIGINT NOT NULL REFERENCES step ON DELETE CASCADE,
    sample_id BIGINT NOT NULL,
    subject   VARCHAR NOT NULL,
    ink       VARBINARY NOT NULL,
    closed_by BIGINT REFERENCES step ON DELETE SET NULL
);
CREATE INDEX IF NOT EXISTS disagreement_by_sample ON disagreement (sample_id);

-- One script serves SQLite and PostgreSQL. Times are Unix milliseconds. A released script is never edited: add another.
CREATE TABLE sweeps (
  id            TEXT PRIMARY KEY,
  owner         TEXT NOT NULL,
  request_id    TEXT,
  display_name  TEXT NOT NULL,
  fields        TEXT NOT NULL,     -- the varied paths, separated by spaces
  has_prices    INTEGER NOT NULL,
  state         INTEGER NOT NULL,  -- SweepState's number
  problem       TEXT NOT NULL,
  case_count    INTEGER NOT NULL,
  chunk_size    INTEGER NOT NULL,
  next_chunk    INTEGER NOT NULL,  -- chunks below this are pending or done
  done_count    INTEGER NOT NULL,
  passing_count INTEGER NOT NULL,
  invalid_count INTEGER NOT NULL,
  create_time   BIGINT NOT NULL,
  start_time    BIGINT NOT NULL,
  end_time      BIGINT,
  UNIQUE (owner, request_id)
);
CREATE INDEX sweeps_by_state ON sweeps (state);

CREATE TABLE definitions (
  sweep_id TEXT PRIMARY KEY REFERENCES sweeps ON DELETE CASCADE,
  request  BYTEA NOT NULL          -- a CreateSweepRequest
);

CREATE TABLE pending_chunks (
  sweep_id   TEXT NOT NULL REFERENCES sweeps ON DELETE CASCADE,
  chunk      INTEGER NOT NULL,
  running    INTEGER NOT NULL,     -- 1 while a worker holds it
  due_time   BIGINT NOT NULL,      -- when to deliver it again
  deliveries INTEGER NOT NULL,     -- since a worker last took it
  attempts   INTEGER NOT NULL,
  PRIMARY KEY (sweep_id, chunk)
);

CREATE TABLE done_chunks (
  sweep_id       TEXT NOT NULL REFERENCES sweeps ON DELETE CASCADE,
  chunk          INTEGER NOT NULL,
  engine_version TEXT NOT NULL,
  results        BYTEA NOT NULL,   -- gzip of SweepResults, each after its length
  PRIMARY KEY (sweep_id, chunk)
);

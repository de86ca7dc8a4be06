-- One draw of a problem or a concept question that somebody practises. It never enters the marks.
create table attempt (
    id bigint generated always as identity primary key,
    account_id bigint not null references account on delete cascade,
    topic_id text not null,
    -- The id of the problem or of the concept question.
    subject text not null,
    -- Null for a concept question.
    method_id text,
    title text not null,
    version text not null references exercise_version,
    variant text not null,
    started_at timestamptz not null,
    -- When the solution was opened.
    finished_at timestamptz,
    stepwise boolean not null,
    -- How many parts step-by-step practice has opened.
    reached integer not null,
    hints jsonb not null,

    -- The draft, as in the table work.
    draft jsonb not null,
    revision integer not null,
    page text not null,
    sequence integer not null,
    set_aside jsonb not null
);
create index attempt_by_account on attempt (account_id, id);

create table attempt_marking (
    id bigint generated always as identity primary key,
    attempt_id bigint not null references attempt on delete cascade,
    marked_at timestamptz not null,
    parts jsonb not null
);
create index attempt_marking_by_attempt on attempt_marking (attempt_id, id);

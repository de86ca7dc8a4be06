create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception 'Rows of % are never changed or deleted', tg_table_name;
end $$;

-- A problem with all that it needs, or some concept questions, as a bundle under its SHA-256 hash.
create table exercise_version (
    version text primary key,
    sources text not null
);
create trigger exercise_version_is_permanent before update or delete on exercise_version
    for each row execute function refuse_change();

create table problem_set (
    id bigint generated always as identity primary key,
    course_id bigint not null references course,
    title text not null,
    instructions text not null,
    published boolean not null,
    opens_at timestamptz,
    due_at timestamptz not null,
    late_until timestamptz,
    minutes_allowed integer check (minutes_allowed > 0),
    tries integer check (tries > 0),
    concept_tries integer check (concept_tries > 0),
    counting text not null check (counting in ('BEST', 'LAST')),
    follow_through_percent integer not null check (follow_through_percent between 0 and 100),
    late_percent integer not null check (late_percent between 0 and 100),
    hints boolean not null,
    hint_percent integer not null check (hint_percent between 0 and 100),
    verdicts text not null check (verdicts in ('EARLY', 'AFTER_CLOSE', 'WITHHELD')),
    solutions text not null check (solutions in ('EARLY', 'AFTER_CLOSE', 'WITHHELD')),
    locks_solver boolean not null
);
create index problem_set_by_course on problem_set (course_id);

create table set_item (
    id bigint generated always as identity primary key,
    set_id bigint not null references problem_set,
    position integer not null,
    -- The marks that it is worth in the set.
    weight double precision not null check (weight >= 0),
    title text not null,
    version text not null references exercise_version,
    -- Null for concept questions.
    method_id text,
    -- A removed item keeps its work, and can be put back.
    removed boolean not null
);
create index set_item_by_set on set_item (set_id);
create index set_item_by_method on set_item (method_id);

-- One student's extension, extra time and start of a timed test. Most students have no row.
create table student_time (
    id bigint generated always as identity primary key,
    set_id bigint not null references problem_set,
    account_id bigint not null references account,
    due_at timestamptz,
    extra_minutes integer not null default 0 check (extra_minutes >= 0),
    started_at timestamptz,
    unique (set_id, account_id)
);

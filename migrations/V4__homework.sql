-- One person's variant of an item, with their draft and score. Every write to it or its submissions locks this row.
create table work (
    id bigint generated always as identity primary key,
    item_id bigint not null references set_item,
    account_id bigint not null references account,
    -- Staff trying the set. It never enters the marks.
    trial boolean not null,
    -- What the variant was drawn from and is marked by, whatever the item points to later.
    version text not null references exercise_version,
    variant text not null,
    drawn_at timestamptz not null,
    -- Set when other numbers take its place. The new row inherits its credit and tries.
    retired_at timestamptz,
    inherited_credit double precision not null,
    inherited_tries integer not null,

    draft jsonb not null,
    revision integer not null,
    -- The open page that last wrote the draft, and the number of its request.
    page text not null,
    sequence integer not null,
    -- The other version, when two pages disagreed.
    set_aside jsonb not null,
    saved_at timestamptz,
    hints jsonb not null,
    -- When a timed test's draft is to be marked; null once that is done.
    collect_at timestamptz,
    solution_seen_at timestamptz,

    -- The score, which a replay of the submissions under the set's rules always gives again.
    tries integer not null,
    credit double precision not null check (credit between 0 and 1),
    -- The number of the submission that gives the credit.
    counted integer,
    submitted_at timestamptz
) with (fillfactor = 70);
create unique index work_in_hand on work (item_id, account_id) where retired_at is null;
create index work_by_account on work (account_id, item_id);
create index work_to_collect on work (collect_at) where collect_at is not null;

create table submission (
    id bigint generated always as identity primary key,
    work_id bigint not null references work,
    number integer not null,
    submitted_at timestamptz not null,
    -- A draft that was marked because time ran out.
    automatic boolean not null,
    version text not null references exercise_version,
    -- For each part: the typed text, its reading, the verdict, message and slip, and the hints used.
    parts jsonb not null,
    -- Both as the rules stood at the time.
    late boolean not null,
    credit double precision not null check (credit between 0 and 1),
    unique (work_id, number)
);
create trigger submission_is_permanent before update or delete on submission
    for each row execute function refuse_change();

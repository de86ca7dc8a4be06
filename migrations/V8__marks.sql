-- True once the work has had a re-marking or an override, so that other work is marked without looking for them.
alter table work add amended boolean not null default false;

-- A submission's answers marked by a later version. The latest is in force, and the submission itself never changes.
create table remarking (
    id bigint generated always as identity primary key,
    work_id bigint not null,
    number integer not null,
    version text not null references exercise_version,
    parts jsonb not null,
    foreign key (work_id, number) references submission (work_id, number)
);
create index remarking_by_submission on remarking (work_id, number, id);
create trigger remarking_is_permanent before update or delete on remarking
    for each row execute function refuse_change();

-- The mark that staff gave to one answer to one part. It holds in every submission of the work with that answer.
create table part_override (
    id bigint generated always as identity primary key,
    work_id bigint not null references work,
    part text not null,
    -- As it was read, or as typed if it could not be; empty for a blank.
    answer text not null,
    -- Of the part's marks, so that it follows a change of weight.
    share double precision not null check (share between 0 and 1),
    comment text not null,
    author_id bigint not null references account,
    made_at timestamptz not null
);
create index part_override_by_work on part_override (work_id);

create table mark_query (
    id bigint generated always as identity primary key,
    work_id bigint not null references work,
    message text not null,
    asked_at timestamptz not null,
    reply text not null default '',
    replier_id bigint references account,
    replied_at timestamptz
);
create index mark_query_by_work on mark_query (work_id);
create unique index mark_query_open on mark_query (work_id) where replied_at is null;

create table audit_entry (
    id bigint generated always as identity primary key,
    course_id bigint not null references course,
    set_id bigint not null references problem_set,
    student_id bigint references account,
    work_id bigint references work,
    actor_id bigint not null references account,
    made_at timestamptz not null,
    kind text not null,
    -- The titles of the set and the question at the time.
    place text not null,
    what text not null,
    was text not null,
    became text not null,
    comment text not null
);
create index audit_entry_by_course on audit_entry (course_id, id);
create trigger audit_entry_is_permanent before update or delete on audit_entry
    for each row execute function refuse_change();

-- How far a lecturer's preview or re-marking has got, so that any server can report it.
create table revision_progress (
    item_id bigint not null references set_item,
    account_id bigint not null references account,
    done integer not null,
    total integer not null,
    primary key (item_id, account_id)
);

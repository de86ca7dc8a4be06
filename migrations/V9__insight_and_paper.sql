-- What the insight page needs of one row of work, so that it reads no submissions. It can always be made again.
create table work_digest (
    work_id bigint primary key references work on delete cascade,
    -- The state of the work that it was made from.
    stamp   text not null,
    digest  text not null
);

-- The questions that were printed under a paper's code, in their printed order.
create table paper_issue (
    code       text     primary key,
    set_id     bigint   not null references problem_set,
    account_id bigint   not null references account,
    work_ids   bigint[] not null
);

-- The submission that stands for the latest paper answers to a row of work.
create table paper_entry (
    work_id bigint  primary key references work on delete cascade,
    number  integer not null
);

-- Printing, previewing or marking, which goes on while its page shows the progress. It is kept for a day.
create table paper_job (
    id           bigint generated always as identity primary key,
    set_id       bigint      not null references problem_set,
    kind         text        not null check (kind in ('PRINT', 'PREVIEW', 'MARK')),
    state        text        not null check (state in ('RUNNING', 'DONE', 'FAILED')),
    done         integer     not null,
    total        integer     not null,
    -- Renewed while a server is at work on it.
    alive_at     timestamptz not null,
    -- The uploaded sheet, and the time at which its papers were handed in unless they were on time.
    file         bytea,
    handed_in_at timestamptz,
    -- A preview or a result as JSON, or the reason for a failure.
    outcome      text        not null
);

-- One student's pages, as a print job typeset them.
create table paper_copy (
    job_id   bigint  not null references paper_job on delete cascade,
    position integer not null,
    code     text    not null references paper_issue on delete cascade,
    -- The answer sheet's column headings, one a line.
    headings text    not null,
    paper    text    not null,
    answers  text    not null,
    primary key (job_id, position)
);

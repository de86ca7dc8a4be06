-- A lecturer's own problem, method or concept question, as it was typed. Sets hold copies, never these rows.
create table library_entry (
    id bigint generated always as identity primary key,
    owner_id bigint not null references account,
    kind text not null check (kind in ('PROBLEM', 'METHOD', 'CONCEPT')),
    -- A bundle of source files, which need not load.
    files text not null,
    -- For a problem whose method is not a built-in one.
    method_entry_id bigint references library_entry,
    revision integer not null,
    -- Whether it loaded when it was last saved.
    loads boolean not null,
    removed boolean not null,
    saved_at timestamptz not null
);
create index library_entry_by_owner on library_entry (owner_id);

-- The file that a lecturer last chose to import, between its preview and its import.
create table set_upload (
    account_id bigint primary key references account,
    token text not null,
    contents text not null
);

-- The one key with which every server signs, as a private JWK.
create table lti_key (
    id integer primary key check (id = 1),
    jwk text not null
);

create table lti_platform (
    id bigint generated always as identity primary key,
    name text not null,
    issuer text not null,
    client_id text not null,
    -- One to a line.
    deployments text not null,
    login_url text not null,
    token_url text not null,
    keys_url text not null,
    enabled boolean not null,
    unique (issuer, client_id)
);

-- One launch, from its login until it has led somewhere or has expired.
create table lti_launch (
    id bigint generated always as identity primary key,
    platform_id bigint not null references lti_platform on delete cascade,
    -- Null once the platform has answered, so that it can do so only once.
    state_hash text unique,
    nonce text not null,
    -- Of the cookie in the browser that began the login.
    browser_hash text not null,
    -- Of the secret given to the browser that brought the token.
    ticket_hash text unique,
    claims text,
    -- Set when the launch signs somebody in, which it does only once.
    account_id bigint references account on delete cascade,
    expires_at timestamptz not null
);

create table lti_identity (
    platform_id bigint not null references lti_platform on delete cascade,
    subject text not null,
    account_id bigint not null references account on delete cascade,
    -- Why the two are held to be one person.
    proof text not null check (proof in ('CREATED', 'SIGNED_IN', 'VOUCHED')),
    -- Whether it was a lecturer's or administrator's account at the time.
    as_staff boolean not null,
    -- A digest of the password hash at the time, so that a new password ends a link that the old one proved.
    password_stamp text not null,
    primary key (platform_id, subject),
    unique (account_id, platform_id)
);

-- A course of the LMS. Several may lead to one course here. Addresses are empty where no service is offered.
create table lti_context (
    id bigint generated always as identity primary key,
    platform_id bigint not null references lti_platform on delete cascade,
    deployment text not null,
    context_key text not null,
    course_id bigint not null references course on delete cascade,
    title text not null,
    members_url text not null default '',
    line_items_url text not null default '',
    synced_at timestamptz,
    unique (platform_id, deployment, context_key)
);
create index lti_context_by_course on lti_context (course_id);

create table lti_enrolment (
    context_id bigint not null references lti_context on delete cascade,
    account_id bigint not null references account on delete cascade,
    -- False if the last class list left the student out.
    listed boolean not null,
    primary key (context_id, account_id)
);

-- A student of the LMS who may own an account that is here already.
create table lti_match (
    id bigint generated always as identity primary key,
    context_id bigint not null references lti_context on delete cascade,
    subject text not null,
    name text not null,
    email text not null,
    roll_number text not null,
    account_id bigint not null references account on delete cascade,
    unique (context_id, subject, account_id)
);

-- The set that a lecturer chose for a link which names none of the course's.
create table lti_link (
    context_id bigint not null references lti_context on delete cascade,
    link_key text not null,
    set_id bigint not null references problem_set on delete cascade,
    primary key (context_id, link_key)
);

-- A column of the LMS's gradebook.
create table lti_line_item (
    id bigint generated always as identity primary key,
    context_id bigint not null references lti_context on delete cascade,
    url text not null,
    set_id bigint not null references problem_set on delete cascade,
    -- When the marks are next compared with those queued.
    compare_at timestamptz not null,
    unique (context_id, url)
);

-- The queue. A student has one row for each column, so only the latest mark is ever sent.
create table lti_score (
    id bigint generated always as identity primary key,
    line_item_id bigint not null references lti_line_item on delete cascade,
    account_id bigint not null references account on delete cascade,
    given numeric not null,
    maximum numeric not null,
    worked_at timestamptz,
    state text not null check (state in ('WITHHELD', 'QUEUED', 'SENT', 'FAILED')),
    -- Rises with each change, so that the answer to an older mark cannot settle a newer one.
    revision integer not null default 0,
    attempts integer not null default 0,
    send_at timestamptz not null,
    -- While a server is sending it.
    leased_until timestamptz,
    -- The timestamp of the last attempt, which the next must exceed.
    stamped_at timestamptz,
    sent_at timestamptz,
    failure text not null default '',
    unique (line_item_id, account_id)
);
create index lti_score_to_send on lti_score (send_at) where state = 'QUEUED';
create index lti_score_by_account on lti_score (account_id);

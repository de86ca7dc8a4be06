-- What its owner calls an API token. Empty for other tokens.
alter table token add name text not null default '';

-- True while the address is one that an administrator has answered for. Any other may be a lecturer's own mailbox.
alter table account add email_vouched boolean not null default false;

-- A person at an OpenID Connect provider, and the account that they sign in to.
create table outside_identity (
    issuer     text        not null,
    subject    text        not null,
    account_id bigint      not null references account on delete cascade,
    linked_at  timestamptz not null,
    primary key (issuer, subject),
    unique (account_id, issuer)
);

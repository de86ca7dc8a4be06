-- An erased person leaves a nameless row, so that what they did to others' marks still has an author.
alter table account
    add erased boolean not null default false,
    drop constraint account_check,
    add constraint account_has_sign_in_name check (erased or email is not null or roll_number is not null),
    add constraint erased_account_is_empty
        check (not erased or (disabled and num_nonnulls(email, roll_number, password_hash) = 0));

-- Erasing a person is the one exception. The setting lasts for one transaction.
create or replace function refuse_change() returns trigger language plpgsql as $$
begin
    if current_setting('gusset.erasing', true) is distinct from 'on' then
        raise exception 'Rows of % are never changed or deleted', tg_table_name;
    end if;
    return coalesce(new, old);
end $$;

package org.gusset.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.gusset.database.SiteLock;

/** A new site has no default password. Whoever can read its console creates the administrator. */
@ApplicationScoped
public class FirstAdministrator {
    private final AccountRows rows;
    private final Accounts accounts;
    private final Tokens tokens;

    FirstAdministrator(AccountRows rows, Accounts accounts, Tokens tokens) {
        this.rows = rows;
        this.accounts = accounts;
        this.tokens = tokens;
    }

    /** Returns the path of a new one-time link, unless the site has an administrator. */
    @Transactional
    public Optional<String> invite() {
        return exists() ? Optional.empty() : Optional.of("/setup/" + tokens.issue(Purpose.FIRST_ADMINISTRATOR, null));
    }

    /** Each start prints a link, and using any one of them ends them all. */
    boolean isInvited(String secret) {
        return !exists() && tokens.isLive(Purpose.FIRST_ADMINISTRATOR, secret);
    }

    @Transactional
    Optional<Account> create(String secret, Person person, String password) {
        SiteLock.FIRST_ADMINISTRATOR.take(rows.getEntityManager());
        if (!isInvited(secret) || !tokens.spend(secret)) {
            return Optional.empty();
        }
        Account administrator = accounts.create(person, Role.ADMINISTRATOR, password);
        rows.findById(administrator.id()).emailVouched = true;
        return Optional.of(administrator);
    }

    private boolean exists() {
        return rows.count("role = ?1 and disabled = false", Role.ADMINISTRATOR) > 0;
    }
}

package org.gusset.database;

import jakarta.persistence.EntityManager;

/** Things that only one server may do at a time, and for which there is no row to lock. */
public enum SiteLock {
    DEMO_DATA,
    FIRST_ADMINISTRATOR,
    ERASURE;

    /** Waits for the lock, and keeps it until the transaction ends. */
    public void take(EntityManager database) {
        database.createNativeQuery("select count(*) from pg_advisory_xact_lock(hashtextextended(?1, 0))")
                .setParameter(1, name())
                .getSingleResult();
    }
}

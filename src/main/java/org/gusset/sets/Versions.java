package org.gusset.sets;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gusset.calc.catalogue.Sources;
import org.gusset.exercise.Exercise;

/** Stored exercises. A version never changes, so each server may keep those that it has read. */
@ApplicationScoped
public class Versions {
    private static final int MOST_KEPT = 400;

    private final Map<String, Exercise> kept = new ConcurrentHashMap<>();
    private final EntityManager database;

    Versions(EntityManager database) {
        this.database = database;
    }

    /** Returns its version. */
    @Transactional
    public String store(Exercise exercise) {
        String version = exercise.sources().version();
        database.createNativeQuery(
                        "insert into exercise_version (version, sources) values (?1, ?2) on conflict do nothing")
                .setParameter(1, version)
                .setParameter(2, exercise.sources().toText())
                .executeUpdate();
        return version;
    }

    @Transactional
    public boolean exists(String version) {
        return version.matches("[\\w-]{1,100}")
                && !database.createNativeQuery("select 1 from exercise_version where version = ?1")
                        .setParameter(1, version)
                        .getResultList()
                        .isEmpty();
    }

    public Exercise open(String version) {
        Exercise exercise = kept.get(version);
        if (exercise == null) {
            String sources =
                    (String) database.createNativeQuery("select sources from exercise_version where version = ?1")
                            .setParameter(1, version)
                            .getSingleResult();
            exercise = Exercise.open(Sources.parse(version, sources));
            if (kept.size() >= MOST_KEPT) {
                // Those in use come back in a few milliseconds each, which costs less than tracking use.
                kept.clear();
            }
            kept.put(version, exercise);
        }
        return exercise;
    }
}

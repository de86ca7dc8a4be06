package org.gusset.lti;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.hibernate.Session;
import org.hibernate.query.NativeQuery;

/** Native statements, since nearly every write here is an upsert or a claim that must be atomic across servers. */
@ApplicationScoped
@Transactional
class Sql {
    private final Session session;

    Sql(Session session) {
        this.session = session;
    }

    <T> List<T> list(Class<T> type, String sql, Object... values) {
        NativeQuery<T> query = session.createNativeQuery(sql, type);
        for (int i = 0; i < values.length; i++) {
            query.setParameter(i + 1, values[i]);
        }
        return query.getResultList();
    }

    <T> Optional<T> first(Class<T> type, String sql, Object... values) {
        return list(type, sql, values).stream().findFirst();
    }

    boolean holds(String condition, Object... values) {
        return list(Boolean.class, "select " + condition, values).get(0);
    }

    int update(String sql, Object... values) {
        var query = session.createNativeMutationQuery(sql);
        for (int i = 0; i < values.length; i++) {
            query.setParameter(i + 1, values[i]);
        }
        return query.executeUpdate();
    }

    /** Hibernate checks every row that it holds before each query, which a long class list would make slow. */
    void forgetRows() {
        session.flush();
        session.clear();
    }
}

package org.gusset.queries;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "mark_query")
class MarkQueryRow extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long workId;
    String message;
    Instant askedAt;
    String reply;

    @Nullable
    Long replierId;

    @Nullable
    Instant repliedAt;

    MarkQuery query(String replier) {
        return new MarkQuery(id, message, askedAt, reply, replier, repliedAt);
    }
}

package org.gusset.backup;

import java.time.Instant;

/** What a backup holds. */
public record Summary(int schemaVersion, Instant madeAt, int tables, long rows) {}

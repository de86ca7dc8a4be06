package org.gusset.paper;

import java.util.concurrent.atomic.AtomicInteger;

/** How many students a running job has dealt with. One thread counts, and another reports. */
final class Meter {
    final AtomicInteger done = new AtomicInteger();
    final AtomicInteger total = new AtomicInteger();
}

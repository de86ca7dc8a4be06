package org.gusset.access;

/** The people who try each route, named by their relation to one course. */
enum Who {
    /** Signed out. */
    VISITOR,
    /** The owner of the work in question. */
    STUDENT,
    CLASSMATE,
    ASSISTANT,
    LECTURER,
    /** The lecturer of another course. */
    STRANGER,
    ADMINISTRATOR
}

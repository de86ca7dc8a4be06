package org.gusset.rosters.lists;

/** Something that a lecturer should know about one place in a class list. */
public record Remark(Place place, String message) {}

package org.manwright.internal.repository;

/** A commit, and the name that it goes by: a tag, a branch, or whatever the user typed. */
public record Revision(String name, boolean tag, Commit commit) {}

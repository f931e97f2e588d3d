package org.manwright.internal.shell.syntax;

import org.jspecify.annotations.Nullable;

/** {@code name=value}, {@code name+=value} or {@code name[subscript]=value}. */
public record Assignment(String name, @Nullable Word subscript, boolean append, Word value) {}

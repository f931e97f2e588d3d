package org.manwright.internal.shell;

import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.syntax.Command;

/** A function, with the script that bash names in messages about its lines. */
record ShellFunction(Command body, @Nullable String script) {}

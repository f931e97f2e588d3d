package org.manwright.internal.shell.awk;

import org.manwright.internal.shell.process.Invocation;
import org.manwright.internal.shell.process.World;

/** What the parts of a running program share. */
record Run(World world, Scopes scopes, Patterns patterns, Columns columns, Streams streams, MainInput input) {
    static Run of(Invocation invocation) {
        Scopes scopes = new Scopes();
        Patterns patterns = new Patterns(invocation.world());
        Streams streams = new Streams(invocation, scopes, patterns);
        return new Run(
                invocation.world(),
                scopes,
                patterns,
                new Columns(scopes, patterns),
                streams,
                new MainInput(scopes, streams));
    }
}

package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.List;
import org.manwright.internal.shell.process.Invocation;
import org.manwright.internal.shell.process.Program;

/** A program that declares its options. */
public abstract class Tool implements Program {
    private final Options options;

    /** See {@link Options} for the form of the declaration. */
    protected Tool(String name, String declaration) {
        this.options = new Options(name, declaration);
    }

    public final Options options() {
        return options;
    }

    @Override
    public final int run(Invocation invocation) throws IOException {
        Call call = new Call(options.command(), invocation, parse(invocation.arguments()));
        try {
            run(call);
        } catch (Call.Stop stop) {
            return call.finish();
        }
        return call.finish();
    }

    abstract void run(Call call) throws IOException;

    /** Tools with a grammar of their own override this. */
    Arguments parse(List<String> words) {
        return options.parse(words);
    }
}

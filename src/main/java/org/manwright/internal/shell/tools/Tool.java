package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.manwright.internal.shell.process.Invocation;
import org.manwright.internal.shell.process.Program;
import org.manwright.internal.shell.process.UnsupportedException;

/** A program that declares its options. */
public abstract class Tool implements Program {
    private static final Set<String> KNOWN_LOCALES = Set.of("C.UTF-8", "C.utf8", "C", "POSIX");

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
        requireKnownLocale(locale(invocation));
        Call call = new Call(options.command(), invocation, parse(invocation.arguments()));
        try {
            run(call);
        } catch (Call.Stop stop) {
            return call.finish();
        }
        return call.finish();
    }

    abstract void run(Call call) throws IOException;

    static String locale(Invocation invocation) {
        return invocation
                .environment()
                .getOrDefault("LC_ALL", invocation.environment().getOrDefault("LANG", "C"));
    }

    /** The plain C locale sorts as C.UTF-8 does, so it is let through. */
    private static void requireKnownLocale(String locale) {
        if (!KNOWN_LOCALES.contains(locale)) {
            throw new UnsupportedException("the locale " + locale);
        }
    }

    /** Tools with a grammar of their own override this. */
    Arguments parse(List<String> words) {
        return options.parse(words);
    }
}

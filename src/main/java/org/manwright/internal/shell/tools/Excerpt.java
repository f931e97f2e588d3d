package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.text.Quoting;

/** What {@code head} and {@code tail} share: the options, the count, and the headings between files. */
abstract class Excerpt extends Tool {

    /**
     * How much to print.
     *
     * @param sign as written before the count, or empty
     */
    record Amount(String sign, long count, boolean bytes) {}

    private final String oldCount;

    /** {@code oldCount} matches a first argument that stands for {@code -n}. */
    Excerpt(String name, String oldCount) {
        super(name, "-n|--lines= -c|--bytes= -q|--quiet|--silent -v|--verbose");
        this.oldCount = oldCount;
    }

    abstract void print(Call call, InputStream in, Amount amount) throws IOException;

    @Override
    Arguments parse(List<String> words) {
        List<String> modern = new ArrayList<>(words);
        if (!words.isEmpty() && words.get(0).matches(oldCount)) {
            if (options().command().equals("tail") && words.size() > 2) {
                throw new UnsupportedException("tail " + words.get(0) + " with further arguments");
            }
            modern.set(0, "-n" + words.get(0).replace("-", ""));
        }
        return super.parse(modern);
    }

    @Override
    final void run(Call call) throws IOException {
        boolean bytes = call.arguments().last("-n", "-c").equals("-c");
        String written = call.value(bytes ? "-c" : "-n", "10");
        if (written.matches("[a-jl-z][\\w.]+|[^-+\\dbkKmMGTPEZY\\s].*")) {
            throw call.stop(1, "invalid number of " + (bytes ? "bytes: " : "lines: ") + Quoting.curly(written));
        }
        String sign = written.matches("[-+].*") ? written.substring(0, 1) : "";
        Amount amount = new Amount(sign, Sizes.parse(call, written.substring(sign.length())), bytes);
        String verbosity = call.arguments().last("-q", "-v");
        boolean headings = verbosity.isEmpty() ? call.operands().size() > 1 : verbosity.equals("-v");
        AtomicBoolean started = new AtomicBoolean();
        Call.Reader heading = (name, in) -> {
            if (headings) {
                call.println((started.getAndSet(true) ? "\n" : "") + "==> "
                        + (name.equals("-") ? "standard input" : name) + " <==");
            }
        };
        for (String input : call.arguments().inputs()) {
            try {
                call.read(input, (name, in) -> {
                    heading.read(name, in);
                    print(call, in, amount);
                });
            } catch (IOException fault) {
                if (call.disk().isFolder(input)) {
                    heading.read(input, InputStream.nullInputStream());
                    call.fail("error reading " + Quoting.always(input), fault);
                } else {
                    call.fail("cannot open " + Quoting.always(input) + " for reading", fault);
                }
            }
        }
    }

    /** Where the last so many lines or bytes begin. */
    static int startOfLast(byte[] content, Amount amount) {
        if (amount.bytes() || amount.count() == 0) {
            return (int) Math.max(0, content.length - amount.count());
        }
        long seen = 0;
        for (int index = content.length - 2; index >= 0; index--) {
            if (content[index] == '\n' && ++seen == amount.count()) {
                return index + 1;
            }
        }
        return 0;
    }
}

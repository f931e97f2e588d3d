package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.List;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.text.EchoText;
import org.manwright.internal.shell.text.PrintFormat;

/** The programs that the shell also has as builtins. Other programs, such as {@code xargs}, run these. */
final class Twin extends Tool {
    @FunctionalInterface
    private interface Body {
        void run(Call call) throws IOException;
    }

    private final Body body;

    private Twin(String name, String declaration, Body body) {
        super(name, declaration);
        this.body = body;
    }

    static List<Tool> all() {
        String tests = Condition.UNARY + " " + Condition.BINARY + " -a -o";
        return List.of(
                new Twin("true", "", call -> call.status(0)),
                new Twin("false", "", call -> call.status(1)),
                new Twin("echo", "-n -e -E", call -> call.print(EchoText.gnu(call.operands()))),
                new Twin("printf", "", Twin::printf),
                new Twin("pwd", "", Twin::pwd),
                new Twin("test", tests, call -> test(call, call.operands())),
                new Twin("[", tests, Twin::bracket));
    }

    @Override
    Arguments parse(List<String> words) {
        if (words.equals(List.of("--help")) || words.equals(List.of("--version"))) {
            throw new UnsupportedException(options().command() + " " + words.get(0));
        }
        return new Arguments(List.of(), words);
    }

    @Override
    void run(Call call) throws IOException {
        body.run(call);
    }

    private static void printf(Call call) throws IOException {
        List<String> operands = call.required("operand");
        String format = operands.get(0);
        if (format.equals("--")
                || format.contains("%q")
                || (operands.size() > 1 && !format.replace("%%", "").contains("%"))) {
            throw call.unsupported("with the format " + format);
        }
        call.print(PrintFormat.format(format, operands.subList(1, operands.size()), invalid -> {
            throw call.unsupported("with the number " + invalid);
        }));
    }

    private static void pwd(Call call) throws IOException {
        if (!call.operands().isEmpty()) {
            throw call.unsupported(call.operands().get(0));
        }
        call.println(call.disk().directory());
    }

    private static void bracket(Call call) throws IOException {
        int last = call.operands().size() - 1;
        if (last < 0 || !call.operands().get(last).equals("]")) {
            throw call.unsupported("without ]");
        }
        test(call, call.operands().subList(0, last));
    }

    private static void test(Call call, List<String> words) throws IOException {
        try {
            call.status(new Condition(call.disk()).holds(words) ? 0 : 1);
        } catch (Condition.Malformed fault) {
            throw call.unsupported("with a malformed expression");
        }
    }
}

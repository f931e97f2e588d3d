package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.manwright.internal.shell.awk.AwkProgram;

/** {@code awk}: runs a program on each record of its input. */
final class Awk extends Tool {
    Awk() {
        super("awk", "-F= -v= -f=");
    }

    @Override
    Arguments parse(List<String> words) {
        return options().parseLeading(words);
    }

    @Override
    void run(Call call) throws IOException {
        List<String> operands = new ArrayList<>(call.operands());
        StringJoiner source = new StringJoiner("\n");
        for (String file : call.arguments().values("-f")) {
            source.add(call.requiredText(file));
        }
        if (!call.has("-f")) {
            if (operands.isEmpty()) {
                throw call.unsupported("without a program");
            }
            source.add(operands.remove(0));
        }
        AwkProgram program = new AwkProgram(source.toString(), call.invocation());
        for (Arguments.Given option : call.arguments().options()) {
            if (!option.name().equals("-f")) {
                program.assign((option.name().equals("-F") ? "FS=" : "") + option.value());
            }
        }
        call.status(program.run(operands));
    }
}

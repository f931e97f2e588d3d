package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.List;
import org.manwright.internal.shell.text.Quoting;

/** {@code basename}: the last name of a path. */
final class Basename extends Tool {
    Basename() {
        super("basename", "-a|--multiple -s|--suffix=");
    }

    @Override
    Arguments parse(List<String> words) {
        return options().parseLeading(words);
    }

    @Override
    void run(Call call) throws IOException {
        List<String> names = call.required("operand");
        String suffix = call.value("-s", "");
        if (call.arguments().options().isEmpty() && names.size() > 1) {
            if (names.size() > 2) {
                throw call.usage("extra operand " + Quoting.curly(names.get(2)));
            }
            suffix = names.get(1);
            names = names.subList(0, 1);
        }
        for (String name : names) {
            String base = PathNames.base(name);
            call.println(
                    base.endsWith(suffix) && !base.equals(suffix)
                            ? base.substring(0, base.length() - suffix.length())
                            : base);
        }
    }
}

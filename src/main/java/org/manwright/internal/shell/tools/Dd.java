package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.NullOutput;

/** {@code dd}: copies so many blocks. Its report holds a speed, so it must be silenced or thrown away. */
final class Dd extends Tool {
    private static final Pattern SETTING = Pattern.compile("(if|of|bs|count)=.*|status=none");

    Dd() {
        super("dd", "");
    }

    @Override
    void run(Call call) throws IOException {
        Map<String, String> settings = new HashMap<>();
        for (String operand : call.operands()) {
            if (!SETTING.matcher(operand).matches()) {
                throw call.unsupported(operand);
            }
            settings.put(operand.substring(0, operand.indexOf('=')), operand.substring(operand.indexOf('=') + 1));
        }
        long block = Sizes.parse(call, settings.getOrDefault("bs", "512"));
        String count = settings.get("count");
        double size = count == null ? Memory.TEXT_LIMIT : (double) block * Sizes.parse(call, count);
        if (!settings.containsKey("status") && !(call.invocation().err() instanceof NullOutput)) {
            throw call.unsupported("with its report, which holds a speed");
        }
        if (block == 0 || size > Memory.TEXT_LIMIT) {
            throw call.unsupported("with this size");
        }
        call.read(settings.getOrDefault("if", "-"), (name, in) -> {
            byte[] content = count == null ? Memory.readAll(in) : in.readNBytes((int) size);
            String target = settings.get("of");
            if (target == null) {
                call.write(content, 0, content.length);
            } else {
                try (OutputStream out = call.disk().create(target, false)) {
                    out.write(content);
                }
            }
        });
    }
}

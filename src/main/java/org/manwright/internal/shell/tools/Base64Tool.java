package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.Base64;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.text.Quoting;

/** {@code base64}: encodes and decodes. */
final class Base64Tool extends Tool {
    Base64Tool() {
        super("base64", "-d|--decode -w|--wrap=");
    }

    @Override
    void run(Call call) throws IOException {
        if (call.operands().size() > 1) {
            throw call.usage("extra operand " + Quoting.curly(call.operands().get(1)));
        }
        String text = call.fatalText(call.arguments().inputs().get(0));
        if (call.has("-d")) {
            String packed = text.replace("\n", "");
            if (packed.length() % 4 != 0 || !packed.matches("[A-Za-z0-9+/]*+={0,2}")) {
                throw call.unsupported("-d on invalid input");
            }
            call.print(Bytes.decode(Base64.getDecoder().decode(packed)));
            return;
        }
        String encoded = Base64.getEncoder().encodeToString(Bytes.encode(text));
        int width = call.count("-w", 76);
        call.print(width == 0 ? encoded : encoded.replaceAll(".{1," + width + "}", "$0\n"));
    }
}

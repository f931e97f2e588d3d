package org.manwright.internal.shell.tools;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.text.Lines;

/** {@code sha1sum} and its kin. */
final class Checksum extends Tool {
    private static final Pattern ENTRY = Pattern.compile("([0-9a-f]+) [ *]([^\\\\]+)");

    private final String algorithm;

    Checksum(String name, String algorithm) {
        super(name, "-c|--check --quiet --status");
        this.algorithm = algorithm;
    }

    @Override
    void run(Call call) throws IOException {
        if (!call.has("-c") && !call.arguments().options().isEmpty()) {
            throw call.unsupported("with options but without -c");
        }
        call.readInputs((name, in) -> {
            if (name.contains("\\") || name.contains("\n")) {
                throw call.unsupported("on the name " + name);
            }
            if (call.has("-c")) {
                check(call, Lines.of(Bytes.decode(Memory.readAll(in))));
            } else {
                call.println(sum(call, in) + "  " + name);
            }
        });
    }

    private String sum(Call call, InputStream in) throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance(algorithm);
            in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException missing) {
            throw call.unsupported("on this Java");
        }
    }

    private void check(Call call, List<String> lines) throws IOException {
        int failed = 0;
        for (String line : lines.isEmpty() ? List.of("") : lines) {
            Matcher entry = ENTRY.matcher(line);
            String actual = entry.matches()
                    ? sum(call, new ByteArrayInputStream(Bytes.encode(call.requiredText(entry.group(2)))))
                    : "";
            if (actual.isEmpty() || actual.length() != entry.group(1).length()) {
                throw call.unsupported("-c on a malformed line");
            }
            boolean same = actual.equals(entry.group(1));
            failed += same ? 0 : 1;
            if (!call.has("--status") && !(same && call.has("--quiet"))) {
                call.println(entry.group(2) + (same ? ": OK" : ": FAILED"));
            }
        }
        if (failed > 0) {
            call.status(1);
            if (!call.has("--status")) {
                call.warn("WARNING: " + failed + " computed checksum" + (failed > 1 ? "s" : "") + " did NOT match");
            }
        }
    }
}

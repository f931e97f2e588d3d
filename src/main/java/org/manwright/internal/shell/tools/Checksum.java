package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** {@code sha1sum} and its kin. */
final class Checksum extends Tool {
    private final String algorithm;

    Checksum(String name, String algorithm) {
        super(name, "");
        this.algorithm = algorithm;
    }

    @Override
    void run(Call call) throws IOException {
        call.readInputs((name, in) -> {
            if (name.contains("\\") || name.contains("\n")) {
                throw call.unsupported("on the name " + name);
            }
            try {
                MessageDigest digest = MessageDigest.getInstance(algorithm);
                in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
                call.println(HexFormat.of().formatHex(digest.digest()) + "  " + name);
            } catch (NoSuchAlgorithmException missing) {
                throw call.unsupported("on this Java");
            }
        });
    }
}

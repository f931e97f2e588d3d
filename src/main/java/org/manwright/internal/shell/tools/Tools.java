package org.manwright.internal.shell.tools;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The list of tools. */
public final class Tools {
    private Tools() {}

    public static List<Tool> all() {
        List<Tool> own = List.of(
                new Awk(),
                new Base64Tool(),
                new Basename(),
                new Cat(),
                new Checksum("md5sum", "MD5"),
                new Checksum("sha1sum", "SHA-1"),
                new Checksum("sha256sum", "SHA-256"),
                new Chmod(),
                new Checksum("sha512sum", "SHA-512"),
                new Cmp(),
                new Column(),
                new Dd(),
                new Expand(),
                new Fold(),
                new Hexdump(),
                new Join(),
                new Split(),
                new Truncate(),
                new Xxd(),
                new Comm(),
                new Cp(),
                new Cut(),
                new DateTool(),
                new Diff(),
                new Dirname(),
                new Env(),
                new Expr(),
                new Find(),
                new Grep("egrep", "-E"),
                new Grep("fgrep", "-F"),
                new Grep("grep"),
                new Head(),
                new Ln(),
                new Ls(),
                new Mkdir(),
                new Mktemp(),
                new Mv(),
                new Nl(),
                new Od(),
                new Paste(),
                new Printenv(),
                new Readlink(),
                new Realpath(),
                new Rev(),
                new Rm(),
                new Rmdir(),
                new Sed(),
                new Seq(),
                new Sleep(),
                new Sort(),
                new Stat(),
                new Tac(),
                new Tail(),
                new Tee(),
                new Touch(),
                new Tr(),
                new Uniq(),
                new Wc(),
                new Xargs(),
                new Yes());
        return Stream.concat(own.stream(), Twin.all().stream())
                .sorted(Comparator.comparing(tool -> tool.options().command()))
                .toList();
    }
}

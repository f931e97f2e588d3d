package org.manwright.internal.shell.tools;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The list of tools. */
public final class Tools {
    private Tools() {}

    public static List<Tool> all() {
        List<Tool> own = List.of(
                new Basename(),
                new Cat(),
                new Chmod(),
                new Cp(),
                new Cut(),
                new Dirname(),
                new Env(),
                new Find(),
                new Grep("grep"),
                new Grep("egrep", "-E"),
                new Grep("fgrep", "-F"),
                new Head(),
                new Ln(),
                new Ls(),
                new Mkdir(),
                new Mv(),
                new Rm(),
                new Rmdir(),
                new Sed(),
                new Seq(),
                new Sort(),
                new Tail(),
                new Tee(),
                new Touch(),
                new Tr(),
                new Uniq(),
                new Wc(),
                new Xargs(),
                new Base64Tool(),
                new Checksum("md5sum", "MD5"),
                new Checksum("sha1sum", "SHA-1"),
                new Checksum("sha256sum", "SHA-256"),
                new Cmp(),
                new Comm(),
                new Diff(),
                new Expr(),
                new Mktemp(),
                new Nl(),
                new Paste(),
                new Printenv(),
                new Readlink(),
                new Realpath(),
                new Rev(),
                new Sleep(),
                new Stat(),
                new Tac(),
                new Yes());
        return Stream.concat(own.stream(), Twin.all().stream())
                .sorted(Comparator.comparing(tool -> tool.options().command()))
                .toList();
    }
}

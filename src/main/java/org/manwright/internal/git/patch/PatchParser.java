package org.manwright.internal.git.patch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.util.QuotedString;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * Finds the patches in a text. JGit's parser knows neither {@code -p} nor the line numbers that Git reports.
 *
 * <pre>
 * text  = {other-line | ("diff --git" {header} | "---" "+++") {hunk}}
 * hunk  = "@@ -" range " +" range " @@" {(" " | "-" | "+") line ["\ No newline"]}
 * </pre>
 */
final class PatchParser {
    private static final String NO_FILE = "/dev/null";
    private static final Pattern RANGES =
            Pattern.compile("(?s)@@ -(\\d{1,9})(?:,(\\d{1,9}))? \\+(\\d{1,9})(?:,(\\d{1,9}))? @@.*");
    private static final Pattern HEADER = Pattern.compile(
            "(---|\\+\\+\\+|(?:old|new|deleted file|new file) mode|(?:rename|copy) (?:from|to)|(?:dis)?similarity index|index) (.*)\n");

    private final List<String> lines;
    private final int strip;
    private final String root;
    private final String prefix;
    private final boolean recounts;
    private final String source;
    private int at;

    /** Takes the text's name in messages, the options of {@code git apply}, and the folder that a plain diff is relative to. */
    PatchParser(String text, String source, Arguments arguments, String prefix) {
        this.lines = TextImage.lines(text);
        this.source = source;
        String components = arguments.value("-p").orElse("1");
        if (!components.matches("\\d{1,9}")) {
            throw GitException.fatal("option -p expects a non-negative integer, got '" + components + "'");
        }
        this.strip = Integer.parseInt(components);
        this.root = arguments
                .value("--directory")
                .map(folder -> folder.isEmpty() || folder.endsWith("/") ? folder : folder + "/")
                .orElse("");
        this.recounts = arguments.has("--recount");
        this.prefix = prefix;
    }

    private int lineNumber() {
        return at + 1;
    }

    private String place() {
        return source + ":" + lineNumber();
    }

    List<FilePatch> parse() {
        List<FilePatch> patches = new ArrayList<>();
        while (at < lines.size()) {
            if (line(0).startsWith("diff --git ") && HEADER.matcher(line(1)).matches()) {
                patches.add(gitPatch());
                if (patches.get(patches.size() - 1).isIdle()) {
                    throw new GitException(128, "error: patch with only garbage at " + place());
                }
            } else if (line(0).startsWith("--- ") && line(1).startsWith("+++ ") && line(2).startsWith("@@ -")) {
                patches.add(plainPatch());
            } else if (RANGES.matcher(line(0)).matches()) {
                throw new GitException(
                        128, "error: patch fragment without header at " + place() + ": " + line(0).stripTrailing());
            } else {
                at++;
            }
        }
        return patches;
    }

    private String line(int ahead) {
        return at + ahead < lines.size() ? lines.get(at + ahead) : "";
    }

    private FilePatch gitPatch() {
        String names = line(0).substring("diff --git ".length()).stripTrailing();
        Map<String, String> headers = new HashMap<>();
        at++;
        for (Matcher header = HEADER.matcher(line(0)); header.matches(); header = HEADER.matcher(line(0))) {
            headers.put(header.group(1), header.group(2));
            at++;
        }

        String moved = headers.containsKey("rename from") ? "rename" : headers.containsKey("copy from") ? "copy" : "";
        String oldName = moved.isEmpty()
                ? name(headers.getOrDefault("---", names.substring(0, names.length() / 2)), strip)
                : name(headers.getOrDefault(moved + " from", ""), strip - 1);
        String newName = moved.isEmpty()
                ? name(headers.getOrDefault("+++", names.substring(names.length() / 2 + 1)), strip)
                : name(headers.getOrDefault(moved + " to", ""), strip - 1);
        if (oldName.isEmpty() && newName.isEmpty()) {
            throw new GitException(
                    128,
                    "error: git diff header lacks filename information when removing "
                            + Quoting.plural(strip, "leading pathname component") + " at " + place());
        }
        String[] index = (Optional.ofNullable(headers.get("index"))
                                .filter(ids -> ids.contains(".."))
                                .orElse("..") + " 0")
                .split("\\.\\.| ", -1);
        return new FilePatch(
                new FilePatch.End(
                        headers.containsKey("new file mode") ? "" : oldName,
                        mode(headers.getOrDefault("old mode", headers.getOrDefault("deleted file mode", index[2]))),
                        index[0]),
                new FilePatch.End(
                        headers.containsKey("deleted file mode") ? "" : newName,
                        mode(headers.getOrDefault("new mode", headers.getOrDefault("new file mode", index[2]))),
                        index[1]),
                moved,
                Integer.parseInt(
                        "0" + headers.getOrDefault("similarity index", "").replaceAll("\\D", "")),
                hunks(),
                binaryHunks());
    }

    private static int mode(String octal) {
        if (!octal.matches("0|100[0-7]{3}|120000")) {
            throw new UnsupportedException("a patch with the mode " + octal);
        }
        return Integer.parseInt(
                octal.startsWith("100") ? octal.matches("100[1357].*") ? "100755" : "100644" : octal, 8);
    }

    /** A plain diff names one file, by the shorter name if the other only adds an ending such as {@code .orig}. */
    private FilePatch plainPatch() {
        String first = line(0).substring(4).stripTrailing();
        String second = line(1).substring(4).stripTrailing();
        int parts = second.split("\t", -1)[0].contains("/")
                        && !(second.startsWith(NO_FILE) && !first.split("\t", -1)[0].contains("/"))
                ? strip
                : 0;
        String oldName = name(first, parts);
        String newName = name(second, parts);
        String name = newName.isEmpty() || (!oldName.isEmpty() && newName.startsWith(oldName)) ? oldName : newName;
        if (name.isEmpty()) {
            throw new GitException(128, "error: unable to find filename in patch at " + place());
        }
        at += 2;
        return new FilePatch(plainEnd(first, name), plainEnd(second, name), "", 0, hunks(), null);
    }

    private FilePatch.End plainEnd(String header, String name) {
        return new FilePatch.End(
                header.startsWith(NO_FILE) || header.contains("\t1970-01-01 00:00:00") ? "" : prefix + name, 0, "");
    }

    private String name(String written, int parts) {
        String name = new String(written.split("\t", -1)[0].getBytes(ISO_8859_1), UTF_8);
        List<String> components = List.of(QuotedString.GIT_PATH.dequote(name).split("/+", -1));
        return name.equals(NO_FILE) || components.size() <= parts
                ? ""
                : root + String.join("/", components.subList(Math.max(0, parts), components.size()));
    }

    private List<Hunk> hunks() {
        List<Hunk> hunks = new ArrayList<>();
        while (line(0).startsWith("@@ -")) {
            hunks.add(hunk());
        }
        return hunks;
    }

    private @Nullable List<BinaryHunk> binaryHunks() {
        if (!line(0).matches("(GIT binary patch|Binary files .* differ)\n")) {
            return null;
        }
        at++;
        List<BinaryHunk> hunks = new ArrayList<>();
        while (line(0).matches("(literal|delta) \\d+\n")) {
            int start = at;
            while (!line(0).isBlank()) {
                at++;
            }
            hunks.add(new BinaryHunk(
                    lines.get(start).startsWith("delta"), String.join("", lines.subList(start + 1, at))));
            at++;
        }
        return hunks;
    }

    private Hunk hunk() {
        Matcher ranges = RANGES.matcher(line(0));
        if (!ranges.matches()) {
            throw corrupt();
        }
        int start = at++;
        int oldLeft = Integer.parseInt(Objects.requireNonNullElse(ranges.group(2), "1"));
        int newLeft = Integer.parseInt(Objects.requireNonNullElse(ranges.group(4), "1"));
        if (recounts) {
            List<String> rest = lines.subList(at, lines.size()).stream()
                    .takeWhile(text -> !text.startsWith("@@ ") && !text.startsWith("diff "))
                    .toList();
            if (!rest.stream().allMatch(text -> " +-\n\\".indexOf(text.charAt(0)) >= 0)) {
                throw new UnsupportedException("git apply --recount of a hunk with other text after it");
            }
            oldLeft = (int) rest.stream()
                    .filter(text -> " -\n".indexOf(text.charAt(0)) >= 0)
                    .count();
            newLeft = (int) rest.stream()
                    .filter(text -> " +\n".indexOf(text.charAt(0)) >= 0)
                    .count();
        }
        List<Hunk.Line> body = new ArrayList<>();
        while (oldLeft != 0 || newLeft != 0) {
            String text = line(0).equals("\n") ? " \n" : line(0);
            if (!text.endsWith("\n") || " +-".indexOf(text.charAt(0)) < 0) {
                throw corrupt();
            }
            oldLeft -= text.charAt(0) == '+' ? 0 : 1;
            newLeft -= text.charAt(0) == '-' ? 0 : 1;
            boolean unended = line(1).startsWith("\\ ");
            body.add(new Hunk.Line(text.charAt(0), text.substring(1, text.length() - (unended ? 1 : 0)), lineNumber()));
            at += unended ? 2 : 1;
        }
        if (!recounts && body.stream().allMatch(line -> line.sign() == ' ')) {
            throw corrupt();
        }
        return new Hunk(
                Integer.parseInt(ranges.group(1)),
                Integer.parseInt(ranges.group(3)),
                body,
                String.join("", lines.subList(start, at)));
    }

    private GitException corrupt() {
        if (lines.stream().limit(at).anyMatch(text -> text.matches("(?s)\\+(.*[ \t]\n|[ \t]* \t.*)"))) {
            // Git has warned of these lines by now.
            throw new UnsupportedException("a corrupt patch with whitespace errors");
        }
        return new GitException(128, "error: corrupt patch at " + place());
    }
}

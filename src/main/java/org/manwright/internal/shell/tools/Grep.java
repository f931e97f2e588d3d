package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.text.Lines;
import org.manwright.internal.shell.text.MalformedPatternException;
import org.manwright.internal.shell.text.PerlSyntax;
import org.manwright.internal.shell.text.PosixSyntax;
import org.manwright.internal.shell.text.Regex;
import org.manwright.internal.shell.text.Wildcard;

/** {@code grep}: prints the lines that match. */
final class Grep extends Tool {
    private final List<String> implied;

    /** {@code egrep} and {@code fgrep} imply an option. */
    Grep(String name, String... implied) {
        super(
                name,
                "-E|--extended-regexp -F|--fixed-strings -G|--basic-regexp -P|--perl-regexp -e|--regexp= -f|--file= -i|--ignore-case"
                        + " -v|--invert-match -w|--word-regexp -x|--line-regexp -c|--count -l|--files-with-matches -L|--files-without-match"
                        + " -o|--only-matching -q|--quiet|--silent -s|--no-messages -m|--max-count= -n|--line-number -H|--with-filename"
                        + " -h|--no-filename -A|--after-context= -B|--before-context= -C|--context= --no-group-separator --group-separator= --label= -b|--byte-offset -z|--null-data -r|--recursive"
                        + " -R|--dereference-recursive --include= --exclude= --exclude-dir= -a|--text -I -Z|--null --color|--colour=? --line-buffered");
        this.implied = List.of(implied);
    }

    @Override
    Arguments parse(List<String> words) {
        List<String> modern = new ArrayList<>(implied);
        for (String word : words) {
            boolean isValue = modern.contains("--")
                    || (!modern.isEmpty() && modern.get(modern.size() - 1).matches("-\\w*[efmABC]|--regexp"));
            modern.add(!isValue && word.matches("-\\d+") ? "-C" + word.substring(1) : word);
        }
        return super.parse(modern);
    }

    @Override
    void run(Call call) throws IOException {
        if (!call.value("--color", "").matches("|never|auto")
                || Stream.of("-E", "-F", "-G", "-P").filter(call::has).count() > 1) {
            throw call.unsupported("in colour, or with two kinds of pattern");
        }
        List<String> files = new ArrayList<>(call.operands());
        List<String> patterns = new ArrayList<>();
        List<String> written = call.arguments().values("-e");
        if (written.isEmpty() && !call.has("-f")) {
            if (files.isEmpty()) {
                call.invocation()
                        .err()
                        .write(
                                Bytes.encode(
                                        "Usage: grep [OPTION]... PATTERNS [FILE]...\nTry 'grep --help' for more information.\n"));
                call.status(2);
                return;
            }
            written = List.of(files.remove(0));
        }
        written.forEach(text -> patterns.addAll(List.of(text.split("\n", -1))));
        for (String file : call.arguments().values("-f")) {
            try {
                patterns.addAll(Lines.of(call.text(file)));
            } catch (IOException fault) {
                throw call.stop(2, file + ": " + Disk.reason(fault));
            }
        }
        if (!call.isUnicode()) {
            if (call.has("-P") && patterns.stream().anyMatch(pattern -> pattern.matches(".*\\\\x[^0-7].*"))) {
                throw call.unsupported("-P with bytes past ASCII, in the C locale");
            }
            patterns.replaceAll(Bytes::spread);
        }
        GrepSearch search = new GrepSearch(call, compile(call, patterns));
        if (files.isEmpty() && isRecursive(call)) {
            descend(call, search, "");
        }
        for (String file : files.isEmpty() && !isRecursive(call) ? List.of("-") : files) {
            visit(call, search, file, files.size() > 1, true);
        }
        if (search.found() ? call.has("-q") : call.status() == 0) {
            call.status(search.found() ? 0 : 1);
        }
    }

    private static boolean isRecursive(Call call) {
        return call.has("-r") || call.has("-R");
    }

    private static Regex compile(Call call, List<String> patterns) throws IOException {
        boolean alternates = patterns.size() > 1;
        StringJoiner any = new StringJoiner("|", "(?:", ")").setEmptyValue("(?!)");
        for (String pattern : patterns) {
            if (call.has("-F")) {
                any.add(pattern.codePoints().mapToObj(Regex::literal).collect(Collectors.joining()));
            } else if (patterns.size() > 1 && pattern.matches(".*\\\\[1-9].*")) {
                throw call.unsupported("with a back-reference among several patterns");
            } else if (call.has("-P")) {
                if (patterns.size() > 1 || call.has("-z")) {
                    throw call.unsupported("-P with several patterns, or with -z");
                }
                any.add(PerlSyntax.java(pattern));
            } else {
                PosixSyntax syntax = syntax(call, pattern, patterns.size() == 1);
                any.add(syntax.java());
                alternates |= syntax.alternates();
            }
        }
        String source = call.has("-x")
                ? "\\A" + any + "\\z"
                : call.has("-w")
                        ? "(?<!" + PosixSyntax.WORD + ")" + any + "(?!" + PosixSyntax.WORD + ")"
                        : any.toString();
        if (call.has("-z") && (source.contains("\\A") || source.contains("\\z"))) {
            throw call.unsupported("-z with an anchor");
        }
        if (call.has("-w") && new Regex(any.toString(), false, false, call.world()).matches("")) {
            throw call.unsupported("-w with a pattern that matches nothing at all");
        }
        return new Regex(source, call.has("-i"), alternates, call.world());
    }

    private static PosixSyntax syntax(Call call, String pattern, boolean alone) throws IOException {
        try {
            return new PosixSyntax(pattern, call.has("-E"));
        } catch (MalformedPatternException fault) {
            if (!alone || call.has("-f")) {
                throw fault;
            }
            throw call.stop(2, fault.reason());
        }
    }

    private static void visit(Call call, GrepSearch search, String name, boolean labelled, boolean named)
            throws IOException {
        if (search.found() && call.has("-q")) {
            return;
        }
        PosixFileAttributes file = name.equals("-") || name.equals("/dev/stdin")
                ? null
                : call.disk().find(name, named);
        if (file != null && file.isSymbolicLink()) {
            if (call.has("-R")) {
                throw call.unsupported("-R through a link");
            }
        } else if (file != null && file.isDirectory()) {
            if (!isRecursive(call)) {
                report(call, name + ": Is a directory");
                search.search(name, InputStream.nullInputStream(), labelled);
            } else if (call.arguments().values("--exclude-dir").stream()
                    .noneMatch(pattern -> matches(call, PathNames.trimmed(pattern), name, named))) {
                descend(call, search, Disk.join(PathNames.trimmed(name), ""));
            }
        } else if (file == null || isIncluded(call, name, named)) {
            try {
                call.read(
                        name,
                        (unused, in) -> search.search(
                                name.equals("-") ? call.value("--label", "(standard input)") : name, in, labelled));
            } catch (IOException fault) {
                report(call, name + ": " + Disk.reason(fault));
            }
        }
    }

    private static void descend(Call call, GrepSearch search, String prefix) throws IOException {
        for (String child : call.disk().list(call.disk().follow(prefix + "."))) {
            visit(call, search, prefix + child, true, false);
        }
    }

    /** The last rule that matches decides. If none does, the first rule says whether files are in or out. */
    private static boolean isIncluded(Call call, String name, boolean named) {
        List<Arguments.Given> rules = call.arguments().options().stream()
                .filter(given -> given.name().matches("--(in|ex)clude"))
                .toList();
        boolean included = rules.isEmpty() || rules.get(0).name().equals("--exclude");
        for (Arguments.Given rule : rules) {
            included = matches(call, rule.value(), name, named) ? rule.name().equals("--include") : included;
        }
        return included;
    }

    private static boolean matches(Call call, String pattern, String name, boolean named) {
        return new Regex("(.*/)?" + Wildcard.java(pattern), false, false, call.world())
                .matches(named ? name : PathNames.base(name));
    }

    private static void report(Call call, String message) throws IOException {
        if (!call.has("-s")) {
            call.warn(message);
        }
        call.status(2);
    }
}

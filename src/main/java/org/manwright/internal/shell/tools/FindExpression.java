package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.text.Quoting;
import org.manwright.internal.shell.text.Regex;
import org.manwright.internal.shell.text.Wildcard;

/**
 * The tests and actions of {@code find}.
 *
 * <pre>
 * or      = and ("-o" and)*
 * and     = primary (["-a"] primary)*
 * primary = "-not" primary | "(" or ")" | test | action
 * </pre>
 */
final class FindExpression {
    /** The name under which each further word of {@code -exec} is listed. */
    static final String ARGUMENT = "argument";

    private static final Pattern AMOUNT = Pattern.compile("([-+]?)(\\d{1,12})([ckMG]?)");

    @FunctionalInterface
    private interface Check {
        boolean holds(FoundFile found) throws IOException;
    }

    /** A command that runs once at the end, with every file that was added. */
    private record Batch(List<String> command, List<String> files) {}

    private final Call call;
    private final Deque<Arguments.Given> rest;
    private final List<Batch> batches = new ArrayList<>();
    private final Check root;
    private String dialect = "emacs";
    private boolean pruned;
    private boolean quit;

    FindExpression(Call call) {
        this.call = call;
        this.rest = new ArrayDeque<>(call.arguments().options());
        if (at("-L") || at("-P")) {
            rest.pop();
        }
        Check written = rest.isEmpty() ? found -> true : or();
        if (!rest.isEmpty() || (call.has("-prune") && call.has("-delete"))) {
            throw malformed();
        }
        boolean acts = !call.arguments()
                .last("-print", "-print0", "-printf", "-delete", "-exec", "-execdir")
                .isEmpty();
        this.root = acts ? written : found -> written.holds(found) && !quit && print(found.name() + "\n");
    }

    /** Applies the expression, and says whether it asked not to enter the folder. */
    boolean prunes(FoundFile found) throws IOException {
        pruned = false;
        root.holds(found);
        return pruned;
    }

    boolean hasQuit() {
        return quit;
    }

    void finish() throws IOException {
        for (Batch batch : batches) {
            if (!batch.files().isEmpty() && !launch(Stream.concat(batch.command().stream(), batch.files().stream()))) {
                call.status(1);
            }
        }
    }

    private boolean at(String name) {
        return !rest.isEmpty() && rest.element().name().equals(name);
    }

    private boolean accept(String name) {
        return at(name) && rest.poll() != null;
    }

    private Check or() {
        Check left = and();
        if (!accept("-o")) {
            return left;
        }
        Check right = or();
        return found -> left.holds(found) || right.holds(found);
    }

    private Check and() {
        if (at("-size")
                && rest.stream().skip(1).limit(1).anyMatch(next -> next.name().matches("-(i?name|i?path|type)"))) {
            // The order of tests makes no difference, and the next may rule out a folder, whose size is not known.
            Arguments.Given size = rest.pop();
            Arguments.Given test = rest.pop();
            rest.push(size);
            rest.push(test);
        }
        Check left = primary();
        if (!accept("-a") && (rest.isEmpty() || at("-o") || at(")"))) {
            return left;
        }
        Check right = and();
        return found -> left.holds(found) && !quit && right.holds(found);
    }

    private Check primary() {
        if (accept("-not")) {
            Check negated = primary();
            return found -> !negated.holds(found);
        } else if (accept("(")) {
            Check inner = or();
            if (!accept(")")) {
                throw malformed();
            }
            return inner;
        } else if (rest.isEmpty()) {
            throw malformed();
        }
        Arguments.Given term = rest.pop();
        return term(term.name(), term.value());
    }

    private Check term(String name, String value) {
        return switch (name) {
            case "-name", "-iname", "-path", "-ipath" -> named(name, value);
            case "-type" -> {
                require(value.matches("[fdl](,[fdl])*"), name, value);
                yield found -> value.contains(found.type());
            }
            case "-empty" ->
                found -> found.attributes().isDirectory()
                        ? call.disk().list(found.file()).isEmpty()
                        : found.size() == 0;
            case "-executable", "-readable", "-writable" ->
                found -> new Condition(call.disk())
                        .unary(name.equals("-executable") ? "-x" : name.substring(0, 2), found.name());
            case "-regex", "-iregex" -> matching(name, value);
            case "-regextype" -> {
                require(value.matches("emacs|posix-(basic|extended|egrep)|egrep|grep|sed"), name, value);
                dialect = value;
                yield found -> true;
            }
            case "-lname" ->
                found -> found.attributes().isSymbolicLink()
                        && Wildcard.compile(value, call.world()).matches(found.formatted("%l"));
            case "-samefile" -> {
                PosixFileAttributes other = call.disk().find(value, false);
                require(other != null, name, value);
                yield found -> Objects.equals(
                        found.attributes().fileKey(),
                        Objects.requireNonNull(other).fileKey());
            }
            case "-newermt" -> {
                Instant time = Times.date(call, value);
                yield found -> found.attributes().lastModifiedTime().toInstant().isAfter(time);
            }
            case "-newer" -> {
                require(call.disk().find(value, true) != null, name, value);
                yield found -> new Condition(call.disk()).binary(found.name(), "-nt", value);
            }
            case "-size", "-mtime", "-mmin" -> measured(name, value);
            case "-perm" -> permitted(value);
            case "-true", "-maxdepth", "-mindepth", "-depth" -> found -> true;
            case "-false" -> found -> false;
            case "-prune", "-quit" ->
                found -> {
                    pruned = true;
                    quit |= name.equals("-quit");
                    return true;
                };
            case "-print" -> found -> print(found.name() + "\n");
            case "-print0" -> found -> print(found.name() + "\0");
            case "-printf" -> found -> print(found.formatted(value));
            case "-delete" -> this::delete;
            case "-exec", "-execdir" -> command(value, name.equals("-execdir"));
            default -> throw malformed();
        };
    }

    private Check named(String test, String pattern) {
        boolean whole = test.endsWith("path");
        require(whole ? !pattern.endsWith("/") : !pattern.contains("/"), test, pattern);
        Regex wildcard = Wildcard.compile(pattern, test.startsWith("-i"), call.world());
        return found -> wildcard.matches(call.characters(whole ? found.name() : PathNames.base(found.name())));
    }

    /** Emacs's syntax is the basic one, but for a plain {@code +} and {@code ?}, and no intervals or classes. */
    private Check matching(String test, String pattern) {
        boolean emacs = dialect.equals("emacs");
        require(!emacs || !pattern.matches(".*(\\\\[{+?]|\\[:|\\[[^]]*[+?]).*"), test, pattern);
        Regex regex = Regex.posix(
                emacs ? pattern.replaceAll("[+?]", "\\\\$0") : pattern,
                dialect.matches(".*(extended|egrep)"),
                test.equals("-iregex"),
                call.world());
        return found -> regex.matches(found.name());
    }

    /** Sizes and minutes are rounded up, and days down. */
    private Check measured(String test, String value) {
        Matcher amount = AMOUNT.matcher(value);
        require(amount.matches() && (test.equals("-size") || amount.group(3).isEmpty()), test, value);
        int sign = amount.group(1).isEmpty() ? 0 : amount.group(1).equals("+") ? 1 : -1;
        long bound = Long.parseLong(amount.group(2));
        double unit = amount.group(3).isEmpty() ? 512 : 1L << (10 * "ckMG".indexOf(amount.group(3)));
        require(!test.equals("-mmin") || sign != 0, test, value);
        return found -> {
            if (test.equals("-size") && found.attributes().isDirectory()) {
                // On any file system a folder has a byte if it has an entry, and at most a block for every few.
                int entries = call.disk().list(found.file()).size();
                double least = Math.signum(Math.min(1, entries) - (double) bound);
                double most = Math.signum(Math.ceil((1 + entries / 8.0) * 4096 / unit) - bound);
                if (sign < least || sign > most || least == most) {
                    return sign == (int) least;
                }
            }
            double minutes =
                    Duration.between(found.attributes().lastModifiedTime().toInstant(), Instant.now())
                                    .toMillis()
                            / 60_000.0;
            double measure = switch (test) {
                case "-size" -> Math.ceil(found.size() / unit);
                case "-mtime" -> Math.floor(minutes / (24 * 60));
                default -> minutes + Double.MIN_VALUE;
            };
            return (int) Math.signum(measure - bound) == sign;
        };
    }

    private Check permitted(String value) {
        String kind = value.matches("[-/].*") ? value.substring(0, 1) : "";
        int wanted = Mode.change(0, value.substring(kind.length()).replaceFirst("^(?=[+=])", "a"), false);
        require(wanted != 0 || !kind.equals("/"), "-perm", value);
        return found -> {
            int mode = Mode.of(found.file());
            return kind.isEmpty()
                    ? mode == wanted
                    : kind.equals("-") ? (mode & wanted) == wanted : (mode & wanted) != 0;
        };
    }

    private Check command(String program, boolean beside) {
        List<String> words = new ArrayList<>(List.of(program));
        while (at(ARGUMENT)) {
            words.add(rest.pop().value());
        }
        if (rest.pop().name().equals(";")) {
            return found -> beside
                    ? launchBeside(words, found)
                    : launch(words.stream().map(word -> word.replace("{}", found.name())));
        }
        require(!beside, "-execdir", "with +");
        Batch batch = new Batch(words.subList(0, words.size() - 1), new ArrayList<>());
        require(batch.command().stream().noneMatch(word -> word.contains("{}")), "-exec", "with several {}");
        batches.add(batch);
        return found -> batch.files().add(found.name());
    }

    private boolean launch(Stream<String> command) throws IOException {
        return call.launch(command.toList(), call.invocation().in()) == 0;
    }

    private boolean launchBeside(List<String> words, FoundFile found) throws IOException {
        require(!found.name().endsWith("/"), "-execdir", "on " + found.name());
        return call.launch(
                        words.stream()
                                .map(word -> word.replace("{}", "./" + PathNames.base(found.name())))
                                .toList(),
                        call.world().display(call.disk().follow(PathNames.parent(found.name()))),
                        call.invocation().environment(),
                        call.invocation().in())
                == 0;
    }

    private boolean delete(FoundFile found) throws IOException {
        try {
            if (!found.name().equals(".")) {
                Files.delete(call.disk().changeable(found.file()));
            }
            return true;
        } catch (IOException fault) {
            call.fail("cannot delete " + Quoting.curly(found.name()), fault);
            return false;
        }
    }

    private boolean print(String text) throws IOException {
        call.print(text);
        return true;
    }

    private void require(boolean condition, String test, String value) {
        if (!condition) {
            throw call.unsupported(test + " " + value);
        }
    }

    private UnsupportedException malformed() {
        return call.unsupported("with a malformed expression");
    }
}

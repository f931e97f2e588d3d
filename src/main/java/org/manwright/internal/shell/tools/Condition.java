package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * The expressions of {@code test} and {@code [}.
 *
 * <pre>
 * or      = and ("-o" and)*
 * and     = primary ("-a" primary)*
 * primary = word binary word | "!" primary | "(" or ")" | unary word | word
 * </pre>
 */
public final class Condition {
    public static final String UNARY = "-e -f -d -s -r -w -x -L -h -p -S -b -c -t -z -n";
    public static final String BINARY = "-eq -ne -lt -le -gt -ge -nt -ot -ef";

    public static final String NOT_INTEGER = ": integer expression expected";

    private static final Set<String> UNARIES = Set.of(UNARY.split(" ", -1));
    private static final Set<String> BINARIES = Set.of((BINARY + " = == != < >").split(" ", -1));
    private static final Pattern INTEGER = Pattern.compile("\\s*[-+]?\\d{1,18}\\s*");
    private static final Pattern OPERATOR = Pattern.compile("-[a-zA-Z]");

    private final Disk disk;

    /** An expression that bash rejects with status 2. The message is bash's. */
    public static final class Malformed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Malformed(String message) {
            super(message);
        }
    }

    public Condition(Disk disk) {
        this.disk = disk;
    }

    public static boolean isUnary(String word) {
        return UNARIES.contains(word);
    }

    public static boolean isBinary(String word) {
        return BINARIES.contains(word);
    }

    /** Up to four words are read by their number, as POSIX lays down. */
    public boolean holds(List<String> words) throws IOException {
        int size = words.size();
        if (size < 2) {
            return size == 1 && !words.get(0).isEmpty();
        } else if (size == 3 && isBinary(words.get(1))) {
            return binary(words.get(0), words.get(1), words.get(2));
        } else if (size == 3 && words.get(1).equals("-a")) {
            return !words.get(0).isEmpty() && !words.get(2).isEmpty();
        } else if (size == 3 && words.get(1).equals("-o")) {
            return !words.get(0).isEmpty() || !words.get(2).isEmpty();
        } else if (size <= 4 && words.get(0).equals("!")) {
            return !holds(words.subList(1, size));
        } else if (size == 2) {
            if (!OPERATOR.matcher(words.get(0)).matches()) {
                throw new Malformed(words.get(0) + ": unary operator expected");
            }
            return unary(words.get(0), words.get(1));
        } else if (size <= 4 && words.get(0).equals("(") && words.get(size - 1).equals(")")) {
            return holds(words.subList(1, size - 1));
        } else if (size == 3) {
            throw new Malformed(words.get(1) + ": binary operator expected");
        }
        Deque<String> rest = new ArrayDeque<>(words);
        boolean result = or(rest);
        if (!rest.isEmpty()) {
            throw rest.element().startsWith("-") ? malformed() : new Malformed("too many arguments");
        }
        return result;
    }

    private boolean or(Deque<String> rest) throws IOException {
        boolean result = and(rest);
        while (accept(rest, "-o")) {
            result |= and(rest);
        }
        return result;
    }

    private boolean and(Deque<String> rest) throws IOException {
        boolean result = primary(rest);
        while (accept(rest, "-a")) {
            result &= primary(rest);
        }
        return result;
    }

    private boolean primary(Deque<String> rest) throws IOException {
        if (rest.isEmpty()) {
            throw malformed();
        }
        String word = rest.pop();
        if (word.equals("!")) {
            return !primary(rest);
        } else if (word.equals("(")) {
            boolean result = or(rest);
            if (!accept(rest, ")")) {
                throw malformed();
            }
            return result;
        } else if (rest.size() >= 2 && isBinary(rest.element())) {
            return binary(word, rest.pop(), rest.pop());
        }
        return (OPERATOR.matcher(word).matches() && !rest.isEmpty()) ? unary(word, rest.pop()) : !word.isEmpty();
    }

    private static boolean accept(Deque<String> rest, String word) {
        return word.equals(rest.peek()) && rest.remove(word);
    }

    private static UnsupportedException malformed() {
        return new UnsupportedException("test with a malformed expression");
    }

    public boolean unary(String operator, String operand) throws IOException {
        if (!isUnary(operator)) {
            throw new UnsupportedException("test " + operator);
        } else if (operator.equals("-z") || operator.equals("-n")) {
            return operand.isEmpty() == operator.equals("-z");
        } else if (operator.equals("-t")) {
            return false;
        }
        PosixFileAttributes file = disk.find(operand, !operator.equals("-L") && !operator.equals("-h"));
        return file != null
                && switch (operator) {
                    case "-e" -> true;
                    case "-f" -> file.isRegularFile() && !disk.isNull(disk.follow(operand));
                    case "-c" -> disk.isNull(disk.follow(operand));
                    case "-d" -> file.isDirectory();
                    case "-s" -> file.size() > 0 || file.isDirectory();
                    case "-L", "-h" -> file.isSymbolicLink();
                    case "-r" -> Files.isReadable(disk.permitted(disk.follow(operand), PosixFilePermission.OWNER_READ));
                    case "-w" ->
                        Files.isWritable(disk.permitted(disk.follow(operand), PosixFilePermission.OWNER_WRITE));
                    case "-x" -> Files.isExecutable(disk.follow(operand));
                    default -> false;
                };
    }

    public boolean binary(String left, String operator, String right) {
        return switch (operator) {
            case "=", "==" -> left.equals(right);
            case "!=" -> !left.equals(right);
            case "<" -> Bytes.ORDER.compare(left, right) < 0;
            case ">" -> Bytes.ORDER.compare(left, right) > 0;
            case "-nt" -> newer(left, right);
            case "-ot" -> newer(right, left);
            case "-ef" -> {
                PosixFileAttributes one = disk.find(left, true);
                PosixFileAttributes other = disk.find(right, true);
                yield one != null && other != null && Objects.equals(one.fileKey(), other.fileKey());
            }
            default -> compare(integer(left), operator, integer(right));
        };
    }

    public static boolean compare(long left, String operator, long right) {
        return switch (operator) {
            case "-eq" -> left == right;
            case "-ne" -> left != right;
            case "-lt" -> left < right;
            case "-le" -> left <= right;
            case "-gt" -> left > right;
            default -> left >= right;
        };
    }

    private boolean newer(String name, String than) {
        PosixFileAttributes one = disk.find(name, true);
        PosixFileAttributes other = disk.find(than, true);
        return one != null && (other == null || one.lastModifiedTime().compareTo(other.lastModifiedTime()) > 0);
    }

    private static long integer(String word) {
        if (!INTEGER.matcher(word).matches()) {
            throw word.matches("[-+]?\\d+") ? malformed() : new Malformed(word + NOT_INTEGER);
        }
        return Long.parseLong(word.strip());
    }
}

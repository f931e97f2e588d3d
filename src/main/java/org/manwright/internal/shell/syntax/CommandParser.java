package org.manwright.internal.shell.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Parses commands by recursive descent, without backtracking.
 *
 * <pre>
 * list     = (and-or (";" | "&amp;" | newline))*
 * and-or   = pipeline (("&amp;&amp;" | "||") pipeline)*
 * pipeline = ["time"] "!"* command (("|" | "|&amp;") command)*
 * command  = compound redirect* | ["function"] word "(" ")" command | (assignment | redirect)* (word | redirect)*
 * compound = "(" list ")" | "{" list "}" | "((" expression "))" | "[[" word+ "]]" | if | for | while | until | case
 * redirect = [digits] operator word
 * </pre>
 */
final class CommandParser {
    private static final Set<String> CLOSERS = Set.of("then", "elif", "else", "fi", "do", "done", "esac", "}");
    private static final Set<String> LIST_ENDS = Set.of(")", ";;", ";&", ";;&");
    private static final Redirect JOIN_ERRORS = new Redirect(2, ">&", plain("1"), null);

    private final Cursor cursor;
    private final WordParser words;

    CommandParser(Cursor cursor) {
        this.cursor = cursor;
        this.words = new WordParser(cursor);
    }

    Command script() {
        Command script = list();
        if (!cursor.atEnd()) {
            throw cursor.unexpected();
        }
        cursor.readDocuments();
        return script;
    }

    Command.Sequence list() {
        cursor.enter();
        List<Command> commands = new ArrayList<>();
        cursor.skipLines();
        while (!cursor.atEnd() && !LIST_ENDS.contains(cursor.operator()) && !CLOSERS.contains(cursor.token())) {
            Command command = andOr();
            String separator = cursor.operator();
            commands.add(separator.equals("&") ? new Command.Background(command) : command);
            if (separator.equals(";") || separator.equals("&")) {
                cursor.next();
            } else if (!separator.equals("\n")) {
                break;
            }
            cursor.skipLines();
        }
        cursor.leave();
        return new Command.Sequence(List.copyOf(commands));
    }

    private Command andOr() {
        Command first = pipeline();
        List<Command.Link> rest = new ArrayList<>();
        while (cursor.at("&&") || cursor.at("||")) {
            boolean onSuccess = cursor.next() == '&';
            cursor.next();
            cursor.skipLines();
            rest.add(new Command.Link(onSuccess, pipeline()));
        }
        return rest.isEmpty() ? first : new Command.AndOr(first, List.copyOf(rest));
    }

    private Command pipeline() {
        boolean timed = keyword("time");
        boolean negated = false;
        while (keyword("!")) {
            negated = !negated;
        }
        List<Command> stages = new ArrayList<>();
        Command stage = command();
        while (cursor.at("|") && !cursor.at("||")) {
            cursor.next();
            stages.add(cursor.accept("&") ? joinErrors(stage) : stage);
            cursor.skipLines();
            stage = command();
        }
        stages.add(stage);
        Command pipeline = stages.size() == 1 && !negated ? stage : new Command.Pipeline(negated, List.copyOf(stages));
        return timed ? new Command.Timed(pipeline) : pipeline;
    }

    private static Command joinErrors(Command stage) {
        if (stage instanceof Command.Simple simple) {
            List<Redirect> redirects = new ArrayList<>(simple.redirects());
            redirects.add(JOIN_ERRORS);
            return new Command.Simple(simple.assignments(), simple.words(), redirects, simple.line());
        }
        return new Command.Redirected(stage, List.of(JOIN_ERRORS));
    }

    private Command command() {
        if (cursor.atEnd()) {
            throw cursor.missing("a command");
        }
        if (CLOSERS.contains(cursor.token())) {
            throw cursor.unexpected();
        }
        if (keyword("function")) {
            Word name = words.word();
            cursor.skipBlanks();
            return definition(name);
        }
        Command compound = compound();
        return compound == null ? simple() : compound;
    }

    private @Nullable Command compound() {
        int line = cursor.line();
        Command compound;
        if (cursor.atArithmetic()) {
            cursor.accept("((");
            compound = new Command.Calculation(words.arithmetic("))"));
        } else if (cursor.accept("(")) {
            compound = new Command.Subshell(body(")"));
        } else if (keyword("{")) {
            compound = new Command.Group(body("}"));
        } else if (keyword("[[")) {
            compound = conditional();
        } else if (keyword("if")) {
            compound = choice();
        } else if (keyword("for")) {
            compound = loop();
        } else if (keyword("while")) {
            compound = new Command.While(false, body("do"), body("done"));
        } else if (keyword("until")) {
            compound = new Command.While(true, body("do"), body("done"));
        } else if (keyword("case")) {
            compound = cases();
        } else {
            return null;
        }
        List<Redirect> redirects = new ArrayList<>();
        do {
            cursor.skipBlanks();
        } while (redirect(redirects));
        return new Command.Located(
                redirects.isEmpty() ? compound : new Command.Redirected(compound, List.copyOf(redirects)),
                line,
                cursor.line());
    }

    private Command body(String closer) {
        Command body = filledList(closer);
        expect(closer);
        return body;
    }

    private Command filledList(String closer) {
        Command.Sequence list = list();
        if (list.commands().isEmpty()) {
            throw cursor.missing("`" + closer + "'");
        }
        return list;
    }

    private void expect(String closer) {
        if (!(closer.equals(")") ? cursor.accept(closer) : keyword(closer))) {
            throw cursor.missing("`" + closer + "'");
        }
    }

    private boolean keyword(String keyword) {
        if (!cursor.at(keyword) || !Cursor.endsWord(cursor.peek(keyword.length()))) {
            return false;
        }
        cursor.accept(keyword);
        cursor.skipBlanks();
        return true;
    }

    private Command choice() {
        cursor.enter();
        Command condition = body("then");
        Command body = filledList("fi");
        Command otherwise = null;
        if (keyword("elif")) {
            otherwise = choice();
        } else if (keyword("else")) {
            otherwise = body("fi");
        } else {
            expect("fi");
        }
        cursor.leave();
        return new Command.If(condition, body, otherwise);
    }

    private Command loop() {
        if (cursor.accept("((")) {
            return new Command.ArithmeticFor(
                    words.arithmetic(";"), words.arithmetic(";"), words.arithmetic("))"), loopBody());
        }
        String variable = words.word().source();
        cursor.skipLines();
        List<Word> values = null;
        if (keyword("in")) {
            values = new ArrayList<>();
            while (!cursor.atEnd() && cursor.operator().isEmpty()) {
                values.add(words.word());
                cursor.skipBlanks();
            }
        }
        return new Command.For(variable, values, loopBody());
    }

    private Command loopBody() {
        cursor.skipBlanks();
        cursor.accept(";");
        cursor.skipLines();
        expect("do");
        return body("done");
    }

    private Command cases() {
        Word subject = words.word();
        cursor.skipLines();
        expect("in");
        List<Command.Branch> branches = new ArrayList<>();
        for (cursor.skipLines(); !keyword("esac"); cursor.skipLines()) {
            if (cursor.atEnd()) {
                throw cursor.missing("`esac'");
            }
            cursor.accept("(");
            List<Word> patterns = new ArrayList<>();
            do {
                cursor.skipBlanks();
                patterns.add(words.word());
                cursor.skipBlanks();
            } while (cursor.accept("|"));
            if (!cursor.accept(")")) {
                throw cursor.unexpected();
            }
            Command body = list();
            String terminator = cursor.operator();
            if (terminator.startsWith(";") && terminator.length() > 1) {
                cursor.accept(terminator);
            } else if (cursor.token().equals("esac")) {
                terminator = ";;";
            } else {
                throw cursor.missing("`esac'");
            }
            branches.add(new Command.Branch(patterns, body, terminator));
        }
        return new Command.Case(subject, List.copyOf(branches));
    }

    private Command conditional() {
        List<Word> terms = new ArrayList<>();
        for (cursor.skipLines(); !keyword("]]"); cursor.skipLines()) {
            if (cursor.atEnd()) {
                throw cursor.missing("`]]'");
            }
            String operator = cursor.operator();
            if (Set.of("&&", "||", "(", ")", "<", ">").contains(operator)) {
                cursor.accept(operator);
                terms.add(plain(operator));
            } else {
                Word term = words.word();
                terms.add(term);
                if (term.source().equals("=~")) {
                    cursor.skipBlanks();
                    terms.add(words.regularExpression());
                }
            }
        }
        return new Command.Conditional(List.copyOf(terms));
    }

    private Command simple() {
        int line = cursor.line();
        List<Assignment> assignments = new ArrayList<>();
        List<Word> arguments = new ArrayList<>();
        List<Redirect> redirects = new ArrayList<>();
        for (; !cursor.atEnd(); cursor.skipBlanks()) {
            if (redirect(redirects)) {
                continue;
            }
            if (!cursor.operator().isEmpty()) {
                break;
            }
            Word word = words.word();
            Assignment assignment = arguments.isEmpty() ? AssignmentParser.split(word) : null;
            if (assignment == null) {
                arguments.add(word);
            } else {
                assignments.add(assignment);
            }
        }
        if (assignments.isEmpty() && redirects.isEmpty()) {
            if (arguments.isEmpty()) {
                throw cursor.unexpected();
            }
            if (arguments.size() == 1 && cursor.peek() == '(') {
                return definition(arguments.get(0));
            }
        }
        return new Command.Simple(List.copyOf(assignments), List.copyOf(arguments), List.copyOf(redirects), line);
    }

    private Command definition(Word name) {
        if (cursor.accept("(")) {
            cursor.skipBlanks();
            if (!cursor.accept(")")) {
                throw cursor.unexpected();
            }
        }
        cursor.skipLines();
        Command body = compound();
        if (body == null) {
            throw cursor.missing("the function's body");
        }
        return new Command.Definition(name.source(), body);
    }

    private boolean redirect(List<Redirect> redirects) {
        int digits = 0;
        while (digits < 4 && WordParser.isDigit(cursor.peek(digits))) {
            digits++;
        }
        boolean arrow = (cursor.peek(digits) == '<' || cursor.peek(digits) == '>') && cursor.peek(digits + 1) != '(';
        if (!arrow && !cursor.at("&>")) {
            return false;
        }
        int descriptor = digits == 0 && cursor.peek() != '<' ? 1 : 0;
        for (int index = 0; index < digits; index++) {
            descriptor = descriptor * 10 + cursor.next() - '0';
        }
        String operator = cursor.operator();
        cursor.accept(operator);
        cursor.skipBlanks();
        Word target = words.word();
        HereDocument document = null;
        if (operator.equals("<<") || operator.equals("<<-")) {
            document = new HereDocument(target, operator.equals("<<-"));
            cursor.await(document);
        }
        redirects.add(new Redirect(descriptor, operator, target, document));
        return true;
    }

    private static Word plain(String text) {
        return new Word(List.of(new Part.Text(text, false)), text);
    }
}

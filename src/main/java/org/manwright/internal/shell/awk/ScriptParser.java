package org.manwright.internal.shell.awk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;

/**
 * Parses a program.
 *
 * <pre>
 * item      = ("BEGIN" | "END") block | "function" name "(" names ")" block | [pattern ["," pattern]] [block]
 * statement = block | if | while | do | for | simple (";" | newline)
 * simple    = ("print" | "printf") [list] [redirection] | "delete" name ["[" list "]"] | jump [expression] | expression
 * </pre>
 */
final class ScriptParser {
    private static final Statement NOTHING = new Statement.Block(List.of());
    private static final Expression ALWAYS = new Expression.Constant(Value.of(true));

    private final Tokens tokens;
    private final ExpressionParser expressions;

    ScriptParser(String source) {
        tokens = new Tokens(source);
        expressions = new ExpressionParser(tokens, false);
    }

    Script script() {
        Script script = new Script(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new HashMap<>());
        for (tokens.skipLines(); !tokens.at(""); tokens.skipLines()) {
            if (tokens.at("BEGIN", "END")) {
                (tokens.next().equals("END") ? script.end() : script.begin()).add(block());
            } else if (tokens.accept("function")) {
                tokens.require(script.functions().put(tokens.name(), definition()) == null);
            } else {
                Expression from = tokens.at("{") ? ALWAYS : expressions.expression();
                Expression to = tokens.accept(",") ? expressions.expression() : null;
                tokens.require(tokens.at("{", ";", "\n", ""));
                script.rules()
                        .add(new Script.Rule(
                                from, to, tokens.at("{") ? block() : new Statement.Print(false, List.of(), "", null)));
            }
            tokens.accept(";");
        }
        return script;
    }

    private Script.Definition definition() {
        tokens.expect("(");
        List<String> parameters = new ArrayList<>();
        while (!tokens.accept(")")) {
            tokens.require(parameters.isEmpty() || tokens.accept(","));
            parameters.add(tokens.name());
        }
        tokens.skipLines();
        return new Script.Definition(parameters, block());
    }

    private Statement block() {
        tokens.expect("{");
        List<Statement> statements = new ArrayList<>();
        for (tokens.skipLines(); !tokens.accept("}"); tokens.skipLines()) {
            statements.add(statement());
        }
        return new Statement.Block(statements);
    }

    private Statement statement() {
        tokens.skipLines();
        if (tokens.at("{")) {
            Statement block = block();
            tokens.accept(";");
            return block;
        } else if (tokens.accept("if")) {
            Expression condition = condition();
            Statement body = statement();
            tokens.skipLines();
            return new Statement.If(condition, body, tokens.accept("else") ? statement() : NOTHING);
        } else if (tokens.accept("while")) {
            return new Statement.Loop(true, condition(), statement(), NOTHING);
        } else if (tokens.accept("for")) {
            return loop();
        }
        Statement simple = tokens.accept("do") ? repetition() : simple();
        tokens.require(tokens.accept(";") || tokens.at("\n", "}"));
        return simple;
    }

    private Expression condition() {
        tokens.expect("(");
        return new Expression.Group(expressions.enclosed(")"));
    }

    private Statement repetition() {
        Statement body = statement();
        tokens.skipLines();
        tokens.expect("while");
        return new Statement.Loop(false, condition(), body, NOTHING);
    }

    private Statement loop() {
        tokens.expect("(");
        Statement start = simple();
        if (start instanceof Statement.Evaluation first
                && first.expression() instanceof Expression.Membership membership
                && membership.subscripts().get(0) instanceof Expression.Name variable
                && tokens.accept(")")) {
            return new Statement.Each(variable.name(), membership.array(), statement());
        }
        tokens.expect(";");
        Expression condition = tokens.at(";") ? ALWAYS : expressions.expression();
        tokens.expect(";");
        Statement step = tokens.at(")") ? NOTHING : simple();
        tokens.expect(")");
        return new Statement.Block(List.of(start, new Statement.Loop(true, condition, statement(), step)));
    }

    private Statement simple() {
        if (tokens.at(";")) {
            return NOTHING;
        } else if (tokens.at("print", "printf")) {
            return print(tokens.next().equals("printf"));
        } else if (tokens.accept("delete")) {
            return new Statement.Delete(tokens.name(), tokens.accept("[") ? expressions.enclosed("]") : List.of());
        } else if (tokens.at("break", "continue", "next", "nextfile", "return", "exit")) {
            boolean valued = tokens.at("return", "exit");
            Statement.Flow flow = Statement.Flow.valueOf(tokens.next().toUpperCase(Locale.ROOT));
            return new Statement.Leave(flow, valued && !tokens.at(";", "\n", "}") ? expressions.expression() : null);
        }
        return new Statement.Evaluation(expressions.expression());
    }

    private Statement print(boolean formatted) {
        ExpressionParser printed = new ExpressionParser(tokens, true);
        List<Expression> arguments = tokens.at(";", "\n", "}", ">", ">>", "|") ? List.of() : printed.list();
        if (arguments.size() == 1 && arguments.get(0) instanceof Expression.Group group) {
            arguments = group.members();
        }
        tokens.require(!formatted || !arguments.isEmpty());
        String operator = tokens.at(">", ">>", "|") ? tokens.next() : "";
        return new Statement.Print(formatted, arguments, operator, operator.isEmpty() ? null : printed.expression());
    }
}

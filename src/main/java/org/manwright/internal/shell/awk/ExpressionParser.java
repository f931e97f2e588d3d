package org.manwright.internal.shell.awk;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Parses expressions.
 *
 * <pre>
 * expression = or ["?" expression ":" expression]
 * or         = operands joined by, from loose to tight: || &amp;&amp; in ~ comparisons, "|" getline, nothing, + and *
 * unary      = ("!" | "-" | "+") unary | postfix ["^" unary]
 * postfix    = place ("=" | "+=" | ...) expression | place ("++" | "--") | primary
 * primary    = number | string | /regex/ | "(" list ")" | ("++" | "--") place | call | getline | place
 * place      = name ["[" list "]"] | "$" primary
 * </pre>
 */
final class ExpressionParser {
    private static final List<List<String>> LEVELS = Stream.of(
                    "||", "&&", "in", "~ !~", "< <= == != > >=", "|", "", "+ -", "* / %")
            .map(level -> List.of(level.split(" ", -1)))
            .toList();
    private static final Expression ONE = new Expression.Constant(Value.of(1));

    private final Tokens tokens;
    /** Among the arguments of {@code print}, {@code >} and {@code |} redirect. */
    private final boolean printing;

    ExpressionParser(Tokens tokens, boolean printing) {
        this.tokens = tokens;
        this.printing = printing;
    }

    Expression expression() {
        Expression condition = binary(0);
        if (!tokens.accept("?")) {
            return condition;
        }
        Expression chosen = expression();
        tokens.expect(":");
        return new Expression.Choice(condition, chosen, expression());
    }

    List<Expression> list() {
        List<Expression> members = new ArrayList<>();
        do {
            tokens.skipLines();
            members.add(expression());
        } while (tokens.accept(","));
        return members;
    }

    List<Expression> enclosed(String closer) {
        List<Expression> members = new ExpressionParser(tokens, false).list();
        tokens.expect(closer);
        return members;
    }

    private Expression binary(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        Expression left = binary(level + 1);
        boolean joins = LEVELS.get(level).contains("");
        while (joins
                ? startsOperand()
                : LEVELS.get(level).contains(tokens.peek()) && !(printing && tokens.at(">", "|"))) {
            String operator = joins ? "" : tokens.next();
            if (operator.equals("in")) {
                left = new Expression.Membership(
                        left instanceof Expression.Group group ? group.members() : List.of(left), tokens.name());
            } else if (operator.equals("|")) {
                tokens.expect("getline");
                left = new Expression.GetLine(target(), left, true);
            } else {
                if (operator.equals("&&") || operator.equals("||")) {
                    tokens.skipLines();
                }
                left = new Expression.Binary(left, operator, binary(level + 1));
            }
        }
        return left;
    }

    private boolean startsOperand() {
        return tokens.atName()
                || tokens.at("$", "(", "!", "++", "--")
                || tokens.peek().matches("(?s)[\\d.\"].*");
    }

    private Expression unary() {
        if (tokens.at("!", "-", "+")) {
            return new Expression.Unary(tokens.next(), unary());
        }
        Expression base = postfix();
        return tokens.accept("^") ? new Expression.Binary(base, "^", unary()) : base;
    }

    private Expression postfix() {
        Expression operand = primary();
        if (operand instanceof Expression.Place place) {
            if (tokens.at("=", "+=", "-=", "*=", "/=", "%=", "^=")) {
                return new Expression.Store(place, tokens.next().replace("=", ""), expression());
            } else if (tokens.at("++", "--")) {
                return new Expression.Step(place, tokens.next().equals("++") ? 1 : -1);
            }
        }
        return operand;
    }

    private Expression primary() {
        String token = tokens.peek();
        if (token.matches("\\.?\\d.*")) {
            return new Expression.Constant(Value.of(Double.parseDouble(tokens.next())));
        } else if (token.length() > 1 && token.startsWith("\"")) {
            return new Expression.Constant(
                    Value.of(Strings.unescaped(tokens.next().substring(1, token.length() - 1))));
        } else if (tokens.at("/", "/=")) {
            return new Expression.Slashed(tokens.slashed());
        } else if (tokens.accept("(")) {
            return new Expression.Group(enclosed(")"));
        } else if (tokens.at("++", "--")) {
            tokens.next();
            return new Expression.Store(place(), token.substring(1), ONE);
        } else if (tokens.accept("getline")) {
            return new Expression.GetLine(target(), tokens.accept("<") ? primary() : null, false);
        }
        return Functions.has(token) || (tokens.atName() && tokens.opensCall()) ? application() : place();
    }

    private Expression application() {
        String name = tokens.next();
        boolean bare = !tokens.accept("(");
        tokens.require(!bare || name.equals("length"));
        return new Expression.Application(name, bare || tokens.accept(")") ? List.of() : enclosed(")"));
    }

    private Expression.@Nullable Place target() {
        return tokens.atName() || tokens.at("$") ? place() : null;
    }

    private Expression.Place place() {
        if (tokens.accept("$")) {
            return new Expression.Column(primary());
        }
        String name = tokens.name();
        return tokens.accept("[") ? new Expression.Element(name, enclosed("]")) : new Expression.Name(name);
    }
}

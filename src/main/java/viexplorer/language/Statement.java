package viexplorer.language;

import java.util.List;
import java.util.Optional;

/**
 * One line of a script, or several where a bracket stays open.
 *
 * @param name what it defines or suggests; empty for the other kinds
 * @param arguments the names of a function's or a report's arguments
 * @param expressions its formula; for a param the default, and then the two ends of the range if it has one
 * @param clauses the parts of a {@code set} or {@code show} line
 * @param comment the comment at its end, without the #
 */
public record Statement(
        Kind kind,
        String name,
        List<String> arguments,
        List<Expression> expressions,
        List<Clause> clauses,
        String comment,
        Place place) {

    public enum Kind {
        VALUE,
        FUNCTION,
        PARAM,
        INTEGER_PARAM,
        STATE,
        SET,
        START,
        SOLUTION,
        REPORT,
        SUGGEST,
        SHOW
    }

    /** A word with its arguments, such as {@code simplex(1) on 1:3}. The host gives the word its meaning. */
    public record Clause(String word, List<Argument> arguments, Optional<Range> on, Place place) {}

    /** An argument of a clause. The label is the name in {@code name = value}, and is otherwise empty. */
    public record Argument(String label, Expression value) {}

    /** Indices from 1, ends included. */
    public record Range(Expression first, Expression last) {}

    /** The formula. A {@code set} or {@code show} line has none. */
    public Expression expression() {
        return expressions.get(0);
    }

    public boolean isParam() {
        return kind == Kind.PARAM || kind == Kind.INTEGER_PARAM;
    }

    public int line() {
        return place.line();
    }
}

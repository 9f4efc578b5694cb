package viexplorer.language.internal;

import java.util.List;
import java.util.Optional;
import viexplorer.language.Expression;
import viexplorer.language.Place;
import viexplorer.language.Statement;

/** The tree of a formula. Sums and products are lists, so that a long one is not a deep one. */
sealed interface Expr extends Expression {
    /** Stands for the statement of a name that no statement defines: the host's, or the language's own. */
    int GIVEN = -1;

    int BUILT_IN = -2;

    record Literal(double value, String digits, Place place) implements Expr {}

    record Quoted(String words, Place place) implements Expr {
        @Override
        public Optional<String> quoted() {
            return Optional.of(words);
        }
    }

    /** A value, with the index of the statement that gave the name this meaning. */
    record Name(String name, int statement, Place place) implements Expr {}

    record FunctionName(String name, Place place) implements Expr {
        @Override
        public Optional<String> function() {
            return Optional.of(name);
        }
    }

    /** An argument of the function that is being defined. */
    record Argument(String name, int index, Place place) implements Expr {}

    record Call(String name, int statement, List<Expr> arguments, Place place) implements Expr {}

    /** A term or a factor with the sign before it, which is empty for a first one and for a factor after a space. */
    record Operand(String sign, Expr value) {}

    record Sum(List<Operand> terms, Place place) implements Expr {}

    record Product(List<Operand> factors, Place place) implements Expr {}

    /** A power, a comparison, {@code and} or {@code or}. */
    record Binary(String sign, Expr left, Expr right, Place place) implements Expr {}

    record Transposed(Expr value, Place place) implements Expr {}

    record Bracketed(Expr value, Place place) implements Expr {}

    record Rows(List<List<Expr>> rows, Place place) implements Expr {}

    /** A single index is a range whose ends are the same object. */
    record Indexed(Expr value, List<Statement.Range> indices, Place place) implements Expr {}
}

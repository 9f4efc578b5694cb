package viexplorer.language.internal;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import viexplorer.language.Shape;
import viexplorer.language.Value;

/** One value of a text, as an operation on earlier ones. Equal formulas share a node, so each is computed once. */
public final class Node {
    static final String INPUT = "input";
    static final String BRANCH = "if";

    /** How a value depends on the inputs, as far as its structure shows. */
    public enum Degree {
        CONSTANT,
        AFFINE,
        OTHER;

        /** Of an operation that is linear in all its operands together, as a sum is. */
        static Degree linear(List<Node> operands) {
            return operands.stream()
                    .map(Node::degree)
                    .max(Comparator.naturalOrder())
                    .orElse(CONSTANT);
        }

        static Degree product(Node a, Node b) {
            return a.isConstant() ? b.degree : b.isConstant() ? a.degree : OTHER;
        }

        static Degree nonlinear(List<Node> operands) {
            return linear(operands) == CONSTANT ? CONSTANT : OTHER;
        }
    }

    final String operation;
    final List<Node> operands;
    final Kernel kernel;
    /** Roughly the arithmetic steps that the kernel takes. */
    final long work;

    final int height;
    /** A constant's value, once it has been asked for. */
    @Nullable
    Value value;

    private final Shape shape;
    private final Degree degree;

    Node(String operation, List<Node> operands, Shape shape, Degree degree, long work, Kernel kernel) {
        this.operation = operation;
        this.operands = operands;
        this.shape = shape;
        this.degree = degree;
        this.work = work;
        this.kernel = kernel;
        height = 1 + operands.stream().mapToInt(node -> node.height).max().orElse(0);
    }

    public Shape shape() {
        return shape;
    }

    public Degree degree() {
        return degree;
    }

    public boolean isConstant() {
        return degree == Degree.CONSTANT;
    }

    int length() {
        return (int) shape.entries();
    }
}

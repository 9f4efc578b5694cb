package viexplorer.language.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixSparseCSC;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.language.Shape;
import viexplorer.language.Value;
import viexplorer.language.internal.Node.Degree;

/** Makes a text's nodes, works out the constant ones when asked, and keeps count against the {@link Limits}. */
public final class Graph {
    private static final Kernel NOTHING = (in, out) -> {};

    private final Map<List<Object>, Node> operations = new HashMap<>();
    private final Map<Double, Node> numbers = new HashMap<>();
    private long entriesHeld;
    private long workDone;

    /** A value that the host writes into a machine's register before each run. */
    public Node input(Shape shape) {
        Limits.requireSize(shape);
        return new Node(Node.INPUT, List.of(), shape, Degree.AFFINE, 0, NOTHING);
    }

    public Node number(double value) {
        return numbers.computeIfAbsent(value, key -> constant(Value.of(value)));
    }

    /** A function of the host's, which is never run ahead of time. Calls with equal names and operands are one call. */
    public Node external(String name, List<Node> operands, Shape shape, Kernel kernel) {
        return operation("host " + name, operands, shape, Degree.OTHER, shape.entries(), kernel);
    }

    /** The steps that compute these nodes in order, with every constant worked out beforehand. */
    public Plan plan(List<Node> results) {
        Plan plan = new Planner(node -> node.isConstant() ? entries(node) : null).plan(results);
        Limits.requireWork(plan.work(), Limits.WORK_OF_AN_EVALUATION, "in one evaluation");
        Limits.requireRoom(entriesHeld + plan.entries());
        return plan;
    }

    /** Works out a constant. Of the values on the way to it, none is kept. */
    public Value value(Node node) {
        if (node.value != null) {
            return node.value;
        }
        if (!node.isConstant()) {
            throw new BadInputException(
                    "This must be known before the run, so it cannot depend on what changes in it.");
        }
        Plan plan = new Planner(part -> part.value == null ? null : entries(part)).plan(List.of(node));
        workDone += plan.work();
        Limits.requireWork(workDone, Limits.WORK_BEFORE_THE_RUN, "before the run");
        Limits.requireRoom(entriesHeld + plan.entries());
        Machine machine = new Machine(plan);
        machine.run();
        entriesHeld += node.length();
        node.value = Value.of(node.shape(), machine.register(plan.register(node)));
        return node.value;
    }

    Node constant(Value value) {
        Node node = new Node("constant", List.of(), value.shape(), Degree.CONSTANT, 0, NOTHING);
        node.value = value;
        if (value.matrix() instanceof DMatrixSparseCSC sparse) {
            entriesHeld += 2L * sparse.nz_length + sparse.numCols;
        } else {
            Limits.requireSize(value.shape());
            entriesHeld += node.length();
        }
        Limits.requireRoom(entriesHeld);
        return node;
    }

    /** The name tells this kernel from every other with such operands and such a result. */
    Node operation(String name, List<Node> operands, Shape shape, Degree degree, long work, Kernel kernel) {
        Limits.requireSize(shape);
        Node node = operations.computeIfAbsent(
                List.of(name, operands, shape), key -> new Node(name, operands, shape, degree, work, kernel));
        if (node.height > Limits.CHAIN) {
            throw new BadInputException(
                    "This is past the limit of " + Limits.count(Limits.CHAIN) + " operations that each need the last.");
        }
        return node;
    }

    /** An operation that is linear in its operands and takes one pass. */
    Node linear(String name, List<Node> operands, Shape shape, Kernel kernel) {
        long read = operands.stream().mapToLong(node -> node.shape().entries()).sum();
        return operation(name, operands, shape, Degree.linear(operands), Math.max(read, shape.entries()), kernel);
    }

    void requireRoomFor(Shape shape) {
        Limits.requireSize(shape);
        Limits.requireRoom(entriesHeld + shape.entries());
    }

    double number(Node node) {
        if (!node.shape().isNumber()) {
            throw new BadInputException("This must be a number, and it is " + node.shape() + ".");
        }
        double number = value(node).number();
        if (Double.isNaN(number)) {
            throw new BadInputException("This must be a number, and it is undefined.");
        }
        return number;
    }

    int whole(Node node) {
        double number = number(node);
        if (number != Math.rint(number)) {
            throw new BadInputException("This needs a whole number, not " + Numbers.exact(number) + ".");
        }
        if (Math.abs(number) > Limits.ENTRIES_OF_A_VALUE) {
            throw new BadInputException("The number " + Numbers.exact(number) + " is past the limit of "
                    + Limits.count(Limits.ENTRIES_OF_A_VALUE) + " entries in a value.");
        }
        return (int) number;
    }

    int size(Node node) {
        int size = whole(node);
        if (size < 1) {
            throw new BadInputException("A size must be at least 1, not " + size + ".");
        }
        return size;
    }

    private double[] entries(Node node) {
        Value value = value(node);
        if (value.matrix() instanceof DMatrixSparseCSC) {
            requireRoomFor(node.shape());
            entriesHeld += node.length();
            node.value = Value.of(node.shape(), value.entries());
            return node.value.entries();
        }
        return value.entries();
    }
}

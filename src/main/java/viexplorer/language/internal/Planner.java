package viexplorer.language.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import viexplorer.language.internal.Plan.Register;
import viexplorer.language.internal.Plan.Step;
import viexplorer.solver.Vectors;

/** Puts nodes in order as steps, and then lets values that are never needed together share a vector. */
final class Planner {
    private static final Kernel COPY = (in, out) -> Vectors.copy(in[0], out);
    private static final int FOR_GOOD = Integer.MAX_VALUE;

    private final Function<Node, double @Nullable []> known;
    private final List<Step> steps = new ArrayList<>();
    private final List<Register> values = new ArrayList<>();
    /** Constants, inputs and results, whose vectors are never reused. */
    private final Map<Node, Integer> kept = new HashMap<>();

    private final Map<Node, Integer> computed = new HashMap<>();
    private final Deque<Node> newestFirst = new ArrayDeque<>();
    private long work;

    /** {@code known} gives the entries of a node that needs no step, and null for any other. */
    Planner(Function<Node, double @Nullable []> known) {
        this.known = known;
    }

    Plan plan(List<Node> results) {
        for (Node result : results) {
            int value = emit(result);
            kept.put(result, value);
        }
        return withSharedVectors();
    }

    private int emit(Node node) {
        Integer done = kept.containsKey(node) ? kept.get(node) : computed.get(node);
        if (done != null) {
            return done;
        }
        double[] constant = known.apply(node);
        if (constant != null || node.operation.equals(Node.INPUT)) {
            int value = newValue(node, constant);
            kept.put(node, value);
            return value;
        }
        int value = node.operation.equals(Node.BRANCH) ? branch(node) : operation(node);
        computed.put(node, value);
        newestFirst.push(node);
        return value;
    }

    private int operation(Node node) {
        int[] in = new int[node.operands.size()];
        for (int i = 0; i < in.length; i++) {
            in[i] = emit(node.operands.get(i));
        }
        int out = newValue(node, null);
        add(node.kernel, in, out, node.work);
        return out;
    }

    private int branch(Node node) {
        int[] condition = {emit(node.operands.get(0))};
        int out = newValue(node, null);
        int test = add(COPY, condition, out, 1);
        int endOfFirst = arm(node.operands.get(1), out);
        int end = arm(node.operands.get(2), out) + 1;
        steps.set(test, new Step(null, condition, out, test + 1, endOfFirst + 1, end));
        steps.set(endOfFirst, new Step(COPY, steps.get(endOfFirst).in(), out, end, 0, 0));
        return out;
    }

    /** What an arm computes cannot be used after it, since the other one may have run instead. */
    private int arm(Node result, int out) {
        int before = newestFirst.size();
        int last = add(COPY, new int[] {emit(result)}, out, result.length());
        while (newestFirst.size() > before) {
            computed.remove(newestFirst.pop());
        }
        return last;
    }

    private int add(Kernel kernel, int[] in, int out, long cost) {
        Limits.requireParts(steps.size());
        work += cost;
        steps.add(new Step(kernel, in, out, steps.size() + 1, 0, 0));
        return steps.size() - 1;
    }

    private int newValue(Node node, double @Nullable [] constant) {
        values.add(new Register(node.length(), constant));
        return values.size() - 1;
    }

    /** Steps only ever jump forward, so a vector is free after the last step that names it. */
    private Plan withSharedVectors() {
        int[] lastUse = new int[values.size()];
        for (int at = 0; at < steps.size(); at++) {
            lastUse[steps.get(at).out()] = at;
            for (int value : steps.get(at).in()) {
                lastUse[value] = at;
            }
        }
        List<Register> registers = new ArrayList<>();
        int[] home = new int[values.size()];
        Arrays.fill(home, Plan.UNUSED);
        for (int value : kept.values()) {
            lastUse[value] = FOR_GOOD;
            home[value] = registers.size();
            registers.add(values.get(value));
        }
        Map<Integer, Deque<Integer>> freeByLength = new HashMap<>();
        Function<Integer, Deque<Integer>> free =
                value -> freeByLength.computeIfAbsent(values.get(value).length(), length -> new ArrayDeque<>());
        List<Step> placed = new ArrayList<>();
        for (Step step : steps) {
            int out = step.out();
            if (home[out] == Plan.UNUSED && free.apply(out).isEmpty()) {
                home[out] = registers.size();
                registers.add(values.get(out));
            } else if (home[out] == Plan.UNUSED) {
                home[out] = free.apply(out).pop();
            }
            Arrays.stream(step.in())
                    .distinct()
                    .filter(value -> lastUse[value] == placed.size())
                    .forEach(value -> free.apply(value).push(home[value]));
            int[] in = Arrays.stream(step.in()).map(value -> home[value]).toArray();
            placed.add(new Step(step.kernel(), in, home[out], step.next(), step.otherwise(), step.end()));
        }
        kept.replaceAll((node, value) -> home[value]);
        return new Plan(placed, registers, kept, work);
    }
}

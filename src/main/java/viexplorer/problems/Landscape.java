package viexplorer.problems;

import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import viexplorer.base.BadInputException;
import viexplorer.solver.ConvexSet;
import viexplorer.solver.Lipschitz;
import viexplorer.solver.VariationalInequality;

/** A field over a set in the plane, with what can be found out about it before any start is chosen. */
public final class Landscape implements VariationalInequality {
    private static final double UNBOUNDED_MARGIN = 4;
    private static final int SECANTS_A_SIDE = 10;

    private final Field field;
    private final PlaneSet shape;
    private final Region sampled;
    private final FieldSurvey survey;
    private final FieldFacts facts;
    private final SolutionSet solutions;

    public Landscape(Field field, PlaneSet shape) {
        this.field = field;
        this.shape = shape;
        Region extent = Region.around(shape.landmarks());
        boolean bounded = !Double.isNaN(shape.set().support(new double[2]));
        sampled = extent.grown(bounded && extent.size() > 0 ? extent.size() / 2 : UNBOUNDED_MARGIN);
        survey = FieldSurvey.of(field, sampled);
        facts = field.isAffine() ? affineFacts() : sampledFacts(List.of(sampled));
        solutions = SolutionSet.find(plain(), sampled, facts);
    }

    public Field field() {
        return field;
    }

    public PlaneSet shape() {
        return shape;
    }

    public FieldSurvey survey() {
        return survey;
    }

    /** What is known of F, and how, in a sentence or two. */
    public String inWords() {
        if (field.isAffine()) {
            return "F is affine, so this is proved: " + survey.properties();
        }
        if (!survey.hasHoles() && facts.lipschitz().grounds() == FieldFacts.Grounds.FAILS) {
            return "F is not Lipschitz: " + facts.lipschitz().detail();
        }
        if (survey.isMonotone() && facts.monotone().grounds() == FieldFacts.Grounds.FAILS) {
            return "F is not monotone: " + facts.monotone().detail();
        }
        return survey.inWords();
    }

    /** What is known of F in and around C, and on the way from a start to its nearest solution. */
    FieldFacts factsFrom(Point start) {
        Region way = Region.around(List.of(start, solutions.nearest(start).orElse(start)));
        return field.isAffine() || way.corners().stream().allMatch(sampled::contains)
                ? facts
                : sampledFacts(List.of(sampled, way.grown(way.size() > 0 ? way.size() / 8 : 1)));
    }

    public SolutionSet solutions() {
        return solutions;
    }

    @Override
    public ConvexSet set() {
        return shape.set();
    }

    @Override
    public void evaluate(double[] x, double[] out) {
        if (x.length != 2) {
            throw new BadInputException("A field in the plane takes 2 entries, but the point has " + x.length + ".");
        }
        double first = field.first().at(x[0], x[1]);
        out[1] = field.second().at(x[0], x[1]);
        out[0] = first;
    }

    @Override
    public boolean isGradient() {
        return survey.isGradient();
    }

    @Override
    public Optional<Lipschitz> lipschitz() {
        return facts.asLipschitz();
    }

    private FieldFacts affineFacts() {
        Field.Slope slope = field.slope(Point.ORIGIN);
        return FieldFacts.ofAffine(new DMatrixRMaj(2, 2, true, slope.a(), slope.b(), slope.c(), slope.d()));
    }

    /** The Jacobian cannot see a jump, so F is also compared along the sides of a grid, and of its shadow on C. */
    private FieldFacts sampledFacts(List<Region> regions) {
        Secants secants = new Secants(plain());
        for (Region region : regions) {
            secants.include(region.equals(sampled) ? survey : FieldSurvey.of(field, region));
            for (Point from : region.grid(SECANTS_A_SIDE)) {
                for (Point side : List.of(new Point(region.width(), 0), new Point(0, region.height()))) {
                    Point to = from.plus(1.0 / SECANTS_A_SIDE, side);
                    if (region.contains(to)) {
                        secants.compare(from.toArray(), to.toArray());
                        secants.compare(
                                shape.project(from).toArray(), shape.project(to).toArray());
                    }
                }
            }
        }
        return secants.facts();
    }

    /** The same problem, for use while this one is being built. */
    private VariationalInequality plain() {
        return VariationalInequality.of(z -> field.at(Point.of(z)).toArray(), shape.set());
    }
}

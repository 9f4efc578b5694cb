package viexplorer.problems;

import viexplorer.base.BadInputException;
import viexplorer.solver.ConvexSet;
import viexplorer.solver.VariationalInequality;

/** A field over a set in the plane, with what can be found out about it before any start is chosen. */
public final class Landscape implements VariationalInequality {
    private static final double UNBOUNDED_MARGIN = 4;

    private final Field field;
    private final PlaneSet shape;
    private final FieldSurvey survey;
    private final SolutionSet solutions;

    public Landscape(Field field, PlaneSet shape) {
        this.field = field;
        this.shape = shape;
        Region extent = Region.around(shape.landmarks());
        boolean bounded = !Double.isNaN(shape.set().support(new double[2]));
        Region sampled = extent.grown(bounded && extent.size() > 0 ? extent.size() / 2 : UNBOUNDED_MARGIN);
        survey = FieldSurvey.of(field, sampled);
        solutions = SolutionSet.find(
                VariationalInequality.of(z -> field.at(Point.of(z)).toArray(), shape.set()), sampled, survey);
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
}

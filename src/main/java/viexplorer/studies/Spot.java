package viexplorer.studies;

import viexplorer.solver.Method;

/** One cell of a sweep: a method, and the index of a value along x and along y. Without a y, the row is 0. */
public record Spot(Method method, int column, int row) {}

package viexplorer.cli;

import java.util.Optional;
import viexplorer.experiment.Report;
import viexplorer.theory.TheoryCheck;

/** A run that {@code solve} made, with its check of the theory if one was asked for. */
record Solved(Report report, Optional<TheoryCheck> check) {}

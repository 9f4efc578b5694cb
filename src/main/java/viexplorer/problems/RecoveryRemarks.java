package viexplorer.problems;

import java.util.Optional;
import viexplorer.base.Numbers;

/** The sentences that keep a recovery problem's numbers from being misread. */
final class RecoveryRemarks {
    private RecoveryRemarks() {}

    /** What a share of 1 stands for, where that is not simply the truth's norm or the one fit's. */
    static Optional<String> onShare(Measurements data) {
        if (data.truth().isPresent()) {
            return Optional.empty();
        }
        if (data.path().end().isEmpty()) {
            return Optional.of(
                    "The LASSO path of this A is too long to follow, so the radius is a share of an estimate, "
                            + Numbers.brief(data.reach(), 5) + ".");
        }
        return manyFits(data);
    }

    static Optional<String> manyFits(Measurements data) {
        return data.path()
                .end()
                .filter(LassoPath.End::manyFits)
                .map(end -> "Many points fit " + (end.fitsExactly() ? "exactly" : "equally well")
                        + ", at every radius above " + Numbers.brief(end.radius(), 5) + ".");
    }
}

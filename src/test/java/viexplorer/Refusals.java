package viexplorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import viexplorer.base.BadInputException;

/** What bad input must lead to. */
public final class Refusals {
    private Refusals() {}

    public static void assertRefused(ThrowingCallable attempt, String... phrases) {
        Throwable refusal = catchThrowable(attempt);
        assertThat(refusal).isInstanceOf(BadInputException.class).hasMessageContainingAll(phrases);
        assertOneSentence(refusal.getMessage());
    }

    public static void assertOneSentence(String message) {
        assertThat(message).endsWith(".").doesNotContain("\n", "\r", "Exception", "java.");
        assertThat(message.replaceAll("\".*\"", "")).doesNotContain(". ");
    }
}

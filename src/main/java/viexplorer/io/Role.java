package viexplorer.io;

/** What an array is wanted for: A, b or the true x of A x = b, or a signal to measure. */
public enum Role {
    MATRIX,
    RHS,
    TRUTH,
    SIGNAL
}

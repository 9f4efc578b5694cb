package viexplorer.studies;

/**
 * One of the paper's conclusions, judged.
 *
 * @param evidence the rule and the numbers, ours and the published, in sentences
 */
public record Verdict(String claim, boolean holds, String evidence) {
    public String outcome() {
        return holds ? "holds" : "does not hold";
    }
}

package viexplorer.ui.internal.stage;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Pane;
import viexplorer.ui.internal.Unfolding;

/** Nodes that are taken from their screen for a while. The stage shows the real ones, so all of them stay live. */
final class Loans {
    private final Deque<Runnable> returns = new ArrayDeque<>();

    /** A node and all that is in it, also where its screen has never been shown. */
    static Stream<Node> within(Node node) {
        return Stream.concat(Stream.of(node), childrenOf(node).stream().flatMap(Loans::within));
    }

    private static List<Node> childrenOf(Node node) {
        if (node instanceof ScrollPane scroll) {
            return Stream.ofNullable(scroll.getContent()).toList();
        }
        if (node instanceof Unfolding fold) {
            return List.of(fold.content());
        }
        return node instanceof Parent parent && !(node instanceof Control)
                ? List.copyOf(parent.getChildrenUnmodifiable())
                : List.of();
    }

    static Optional<Node> find(Node root, String id) {
        return within(root).filter(node -> id.equals(node.getId())).findFirst();
    }

    Node take(Node node) {
        if (node.getParent() instanceof Pane home) {
            Node placeholder = new Group();
            home.getChildren().set(home.getChildren().indexOf(node), placeholder);
            returns.push(() -> {
                // A home that has since replaced its children no longer wants the node.
                int place = home.getChildren().indexOf(placeholder);
                if (place >= 0) {
                    home.getChildren().set(place, node);
                }
            });
        }
        return node;
    }

    Node takeContentOf(ScrollPane home) {
        Node content = home.getContent();
        home.setContent(null);
        returns.push(() -> home.setContent(content));
        return content;
    }

    void giveBack() {
        while (!returns.isEmpty()) {
            returns.pop().run();
        }
    }
}

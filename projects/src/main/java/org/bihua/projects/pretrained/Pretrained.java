package org.bihua.projects.pretrained;

import java.util.function.Consumer;
import java.util.logging.Logger;
import org.bihua.engine.network.Network;

/** The one PP-OCRv4 recognizer of this process. */
public final class Pretrained {
    /** The system property that turns the network off when it is {@code false}. */
    private static final String SWITCH = "bihua.pretrained";

    private static final Network NETWORK = new PpOcr(Pretrained::isWanted, Pretrained::complain);

    private static volatile boolean wanted = true;
    private static volatile Consumer<String> listener =
            cause -> Logger.getLogger(Pretrained.class.getName()).warning(complaintOf(cause));

    private Pretrained() {}

    /** The network. It costs nothing until there is something for it to read. */
    public static Network network() {
        return NETWORK;
    }

    /** Turns the network off, or on again, for all that is read from now on. */
    public static void setWanted(boolean isWanted) {
        wanted = isWanted;
    }

    /** Names who is told the cause, once and on any thread, if the network does not load. At first that is the log. */
    public static void whenUnavailable(Consumer<String> newListener) {
        listener = newListener;
    }

    /** A sentence for the user, from the cause. */
    public static String complaintOf(String cause) {
        return "the pretrained " + NETWORK.name() + " did not load, so reading goes on without it: " + cause;
    }

    private static boolean isWanted() {
        return wanted && !"false".equalsIgnoreCase(System.getProperty(SWITCH));
    }

    private static void complain(String cause) {
        listener.accept(cause);
    }
}

package org.bihua.studio.canvas;

import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.bihua.engine.sample.Region;

/** What is singled out on a sheet. The editor sets it, and the canvas and the timeline show it. */
public final class Focus {
    /** The value of {@link #replayed} while no replay runs. */
    public static final int EVERYTHING = Integer.MAX_VALUE;

    /** The selected glyph. */
    public final ObjectProperty<Place> place = new SimpleObjectProperty<>(Place.START);

    /** Ink that has been picked, to be moved or set aside. */
    public final ObjectProperty<Region> picked = new SimpleObjectProperty<>(Region.EMPTY);

    public final ObjectProperty<Feedback> feedback = new SimpleObjectProperty<>(Feedback.NONE);

    /** How many pen points a replay has written. */
    public final IntegerProperty replayed = new SimpleIntegerProperty(EVERYTHING);
}

package org.bihua.studio.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.text.Font;

/** Light or dark. Controls follow the style sheets; what is painted on a canvas follows {@link #current}. */
public enum Theme {
    LIGHT(new PrimerLight().getUserAgentStylesheet()),
    DARK(new PrimerDark().getUserAgentStylesheet());

    private static final String FONT_FAMILY = "Bihua Sans";
    private static final ObjectProperty<Theme> CURRENT = new SimpleObjectProperty<>(LIGHT);

    static {
        for (String weight : List.of("Regular", "Bold")) {
            try (InputStream font = Theme.class.getResourceAsStream("BihuaSans-" + weight + ".otf")) {
                Font.loadFont(font, 0);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private final String baseSheet;

    Theme(String baseSheet) {
        this.baseSheet = baseSheet;
    }

    public static ReadOnlyObjectProperty<Theme> current() {
        return CURRENT;
    }

    /** The bundled font, which shows Chinese on any machine. */
    public static Font font(double size) {
        return Font.font(FONT_FAMILY, size);
    }

    public static String styleSheet() {
        return styleSheet(Theme.class, "studio.css");
    }

    /** The address of a style sheet that lies in a class's package. */
    public static String styleSheet(Class<?> neighbour, String name) {
        return Objects.requireNonNull(neighbour.getResource(name)).toExternalForm();
    }

    public void apply() {
        Application.setUserAgentStylesheet(baseSheet);
        CURRENT.set(this);
    }
}

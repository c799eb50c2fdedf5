package org.bihua.projects.pretrained;

import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/** Tests read without the pretrained network, which takes several times as long, unless they ask {@link WithNetwork}. */
public final class WithoutNetwork implements LauncherSessionListener {
    static final String SWITCH = "bihua.pretrained";

    @Override
    public void launcherSessionOpened(LauncherSession session) {
        System.getProperties().putIfAbsent(SWITCH, "false");
    }
}

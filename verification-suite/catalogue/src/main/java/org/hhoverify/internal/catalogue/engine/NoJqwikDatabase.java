package org.hhoverify.internal.catalogue.engine;

import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;

/**
 * The catalogue brings jqwik into a user's build, where it would leave a .jqwik-database in the project on every run.
 * This turns that off, unless the build names a database. A junit-platform.properties of ours would clash with theirs.
 */
public final class NoJqwikDatabase implements LauncherSessionListener {
    private static final String KEY = "jqwik.database";

    @Override
    public void launcherSessionOpened(LauncherSession session) {
        LauncherDiscoveryRequest request =
                LauncherDiscoveryRequestBuilder.request().build();
        if (request.getConfigurationParameters().get(KEY).isEmpty()) {
            System.setProperty(KEY, "");
        }
    }
}

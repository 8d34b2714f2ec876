package org.laydown.ui.plugin;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** The plug-in's name, icons and log. */
public final class Laydown {
  /** The bundle's symbolic name, with which all our extensions' ids begin. */
  public static final String ID = "org.laydown.ui";

  private Laydown() {}

  /** The icon {@code icons/NAME.svg}. */
  public static ImageDescriptor icon(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Laydown.class).getResource("icons/" + name + ".svg"));
  }

  /** The icon as a shared image, which is not to be disposed. For the UI thread only. */
  public static Image image(String name) {
    ImageRegistry images = JFaceResources.getImageRegistry();
    String key = ID + "." + name;
    if (images.getDescriptor(key) == null) {
      images.put(key, icon(name));
    }
    return images.get(key);
  }

  /** Writes a fault of our own to Eclipse's error log. */
  public static void log(String message, Throwable cause) {
    ILog.of(Laydown.class).error(message, cause);
  }
}

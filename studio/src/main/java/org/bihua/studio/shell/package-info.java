/** The window's frame: menus, workspaces, the status bar, and opening and closing projects. */
@NullMarked
package org.bihua.studio.shell;

import org.jspecify.annotations.NullMarked;

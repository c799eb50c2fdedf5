/** The one catalogue of actions, which feeds menus, buttons, keys and help. */
@NullMarked
package org.bihua.studio.actions;

import org.jspecify.annotations.NullMarked;

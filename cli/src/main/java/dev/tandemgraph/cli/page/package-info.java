/** What the dashboard and the report share: the page, and the views that its scripts draw. */
@NullMarked
package dev.tandemgraph.cli.page;

import org.jspecify.annotations.NullMarked;

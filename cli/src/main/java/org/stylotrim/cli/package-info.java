/**
 * The command line. A command turns its options into a request, hands it to another module and
 * prints the answer. Results go to standard output; progress and warnings go to standard error.
 */
@NullMarked
package org.stylotrim.cli;

import org.jspecify.annotations.NullMarked;

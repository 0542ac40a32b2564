/** E-mail, of which only what the sender wrote is read. */
@NullMarked
package org.stylotrim.corpus.format.mail;

import org.jspecify.annotations.NullMarked;

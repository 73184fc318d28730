/** Who is billed: accounts, their lines, and the carriers and trunks of access traffic. */
@NullMarked
package tollbook.config.customer;

import org.jspecify.annotations.NullMarked;

/**
 * Who is billed, and for what: accounts, their lines and orders, and the carriers and trunks of access traffic. Each
 * comes from a CSV table whose rows are checked against the tariffs. Read
 * {@link tollbook.config.customer.SubscriberLine} first for retail customers, and
 * {@link tollbook.config.customer.AccessTables} for carriers.
 */
@NullMarked
package tollbook.config.customer;

import org.jspecify.annotations.NullMarked;

/**
 * Prices switched access: what long-distance carriers pay for using our network. Read {@link AccessBiller} first.
 *
 * <p>Access is priced by the month, not by the call. A month's minutes are first split by two factors. The PIU (percent
 * interstate usage) gives the interstate part. The PVU (percent VoIP usage) gives the part of the rest that pays
 * interstate rates too. Each part is then priced by each rate element of the tariff, such as local switching.
 */
@NullMarked
package tollbook.billing.access;

import org.jspecify.annotations.NullMarked;

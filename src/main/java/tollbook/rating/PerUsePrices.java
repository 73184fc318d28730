package tollbook.rating;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tollbook.config.tariff.CallCharges;
import tollbook.config.tariff.ChargeCode;

/** What one subscription pays for each event, directory assistance call and surcharge. Immutable. */
final class PerUsePrices {
    private final @Nullable PricedUse[] byCode = new PricedUse[ChargeCode.values().length];
    private final boolean areaDirectoryIsToll;

    private record PricedUse(Price price, boolean freeFromPayphone) {}

    PerUsePrices(CallCharges charges, Predicate<String> hasFeature, PriceCompiler priceCompiler) {
        areaDirectoryIsToll = charges.areaDirectoryIsToll();
        charges.charges().forEach((code, charge) -> {
            // A line that pays monthly for a feature, such as three-way calling, does not also pay for each use.
            String ownFeature = code.feature();
            boolean free =
                    hasFeature.test(charge.freeWithFeature()) || (ownFeature != null && hasFeature.test(ownFeature));
            byCode[code.ordinal()] = new PricedUse(
                    free ? Price.NO_CHARGE : priceCompiler.perUse(code, charge), charge.freeFromPayphone());
        });
    }

    /** Whether the tariff treats NPA-555-1212 as a toll call, and not as directory assistance. */
    boolean areaDirectoryIsToll() {
        return areaDirectoryIsToll;
    }

    /** The price of one use, or null if the tariff has none. */
    @Nullable
    Price of(ChargeCode code, boolean fromPayphone) {
        PricedUse use = byCode[code.ordinal()];
        return use == null ? null : fromPayphone && use.freeFromPayphone ? Price.NO_CHARGE : use.price;
    }
}

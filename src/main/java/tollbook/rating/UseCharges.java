package tollbook.rating;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tollbook.tariff.CallCharges;
import tollbook.tariff.ChargeCode;

/** What one subscription pays for events, directory assistance and surcharges. */
final class UseCharges {
    private final @Nullable Use[] byCode = new Use[ChargeCode.values().length];
    private final boolean areaDirectoryIsToll;

    private record Use(Price price, boolean freeFromPayphone) {}

    UseCharges(CallCharges charges, Predicate<String> hasFeature, PriceBook book) {
        areaDirectoryIsToll = charges.areaDirectoryIsToll();
        charges.charges().forEach((code, charge) -> {
            String ownFeature = code.feature();
            boolean free =
                    hasFeature.test(charge.freeWithFeature()) || (ownFeature != null && hasFeature.test(ownFeature));
            byCode[code.ordinal()] = new Use(free ? Price.FLAT : book.use(code, charge), charge.freeFromPayphone());
        });
    }

    boolean areaDirectoryIsToll() {
        return areaDirectoryIsToll;
    }

    /** The price of one use, or null if the tariff has none. */
    @Nullable
    Price of(ChargeCode code, boolean fromPayphone) {
        Use use = byCode[code.ordinal()];
        return use == null ? null : fromPayphone && use.freeFromPayphone ? Price.FLAT : use.price;
    }
}

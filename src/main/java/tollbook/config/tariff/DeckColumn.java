package tollbook.config.tariff;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a column of a deck holds. Each pattern is for a column's name in lower case, with only letters and digits. */
enum DeckColumn {
    PREFIX("(destination|dest|dial(l?ing|ed)?|called|number|full|e164|phone)?(prefix(es)?|codes?"
            + "|digits)|e164|codes?prefix"),
    /** A prefix with no country code. */
    NPANXX("npanxx[xy]?(block|prefix|code)?|lrn(npanxx|prefix)?"),
    NPA("npa"),
    NXX("nxx[xy]?"),
    BLOCK("x|y|block(id)?|thousands?(block)?"),
    COUNTRY_CODE("country(dial(l?ing)?|calling)?(codes?|prefix)|cc"),
    AREA_CODE("(area|city|region|areacity|cityarea|breakout|network|operator)(codes?|prefix(es)?)|ndc"),
    ORIGINS("(origination|originating|origin|orig|source|caller|calling|from|ani|cli"
            + "|anumber)(prefix(es)?|codes)|(origination|origin|orig|source)(dial)?code|origins?"
            + "|origination"),
    RATE("(usd)?(new|sell|your|standard|flat|voice|call|termination|perminute|minute|international"
            + "|intl|next)?%P|(usd)?(per)?minute|usd(per)?min|permin|(price|rate)n"),
    /** The price of a minute during the first increment. */
    FIRST_RATE("first(minute)?%P|price1"),
    /** The price before the effective date. */
    PREVIOUS_RATE("(previous|prev|old|prior|current)%P"),
    INTERSTATE("(new)?(rate|price)?inter(state)?(%P|usd)?"),
    INTRASTATE("(new)?(rate|price)?intra(state)?(%P|usd)?"),
    INDETERMINATE("(new)?(rate|price)?(ind|indet|indeterminate|indeterminant|undetermined|ij"
            + "|nonjurisdictional|nonjuris|nj|unknown)(jurisdiction)?(%P|usd)?"),
    CONNECT_FEE("(call)?(connect(ion)?|setup)(fee|charge|cost|price|rate)?(percall)?(usd)?|(fee|charge"
            + "|price)?percall(fee|charge)?(usd)?|flagfall"),
    EFFECTIVE("(rate|price)?(effective|eff|start|activation|begin)(date|from|on|day)*(time)?%D|(valid"
            + "|active|date)(from|since)(date)?%D|date(effective|start)%D|from(date)?%D"),
    END("(rate|price)?(end|expiry|expiration|expires?|stop|deactivation)(date|on|day)?(time)?%D"
            + "|(valid|effective|active|date)(to|until|till|through|thru|end)(date)?%D|(todate|until)%D"),
    INCREMENTS("(billing|bill|rate|rounding)?(increments?|intervals?|incr?|pulse)%S|billing(terms?)?%S"
            + "|rounding(rules?)?%S"),
    FIRST_SECONDS("(first|initial|init|1st|min|minimum)(billing|billable|call)?(increment|interval|incr?"
            + "|duration|dur|time|period|pulse|seconds|secs?)%S|(interval|increment)(1|first)|minimum%S"
            + "|initial%S|mcd"),
    LATER_SECONDS("(next|subsequent|sub|additional|addl|add|second|2nd|following"
            + "|recurring)(billing)?(increments?|intervals?|incr?|duration|period|pulse|seconds"
            + "|secs?)%S|(interval|increment)(n|2|next)|(subsequent|additional)%S"),
    CURRENCY("(rate)?currency(code)?|curr?|ccy"),
    STATUS("(rate|code|change)?status|action|changetype"),
    /** Yes for a code that is blocked. */
    BLOCKED("(is)?(blocked|forbidden|disabled|deleted|closed|discontinued)"),
    /** No for a code that is blocked. */
    ACTIVE("(is)?(active|enabled)"),
    /** Free text, in which some suppliers give the status. */
    COMMENT("comments?|remarks?|notes?|(rate|price|code)?changes?(indicator)?|indicator|flag"),
    DESTINATION("(destination|dest|route|zone|breakout)(name|description)?|description|name"),
    COUNTRY("country(name)?"),
    AREA("area|city"),
    /** Known to have no bearing on a price. */
    DESCRIPTIVE("note.*|iso(code|[23])?|countryiso|region|state|province|lata|ocn|ratecenter|carrier"
            + "|operator|network|(number|line|route)?type|(rate|row)?id|(last)?(updated|modified)(date"
            + "|on|at)?"),
    /** Not known, and named as if it bore on a price. */
    SUSPECT(".*(rate|price|cost|fee|charge|tariff|usd|cents|discount|peak|week|night|day|hour|time"
            + "|period|interval|increment|pulse|round|minute|minimum|second|step|bill|connect|setup|duration|date|from|until|valid|expir"
            + "|effective|origin|prefix|intra|local).*"
            + "|(min|sec).*|.*(secs?|permin|units?)"),
    OTHER(".*");

    private final Pattern names;

    DeckColumn(String names) {
        // A price, and the units that may follow the name of a date or of a number of seconds.
        this.names = Pattern.compile(
                names.replace("%P", "(rates?|prices?|cost|tariff)((in)?usd?|dollars|(per|a)?min(ute)?)*")
                        .replace("%D", "(yyyymmdd|mm?dd?yy(yy)?|dd?m+yy(yy)?|gmt|utc)*")
                        .replace("%S", "((in)?(s|secs?|seconds))?"));
    }

    static DeckColumn named(String name) {
        String letters = lettersOf(name.replace("$", "usd"));
        return Arrays.stream(values())
                .filter(column -> column.names.matcher(letters).matches())
                .findFirst()
                .orElse(OTHER);
    }

    static String lettersOf(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}

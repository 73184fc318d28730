package tollbook.export;

import tollbook.call.CallBlock;
import tollbook.call.Outcome;
import tollbook.call.Service;
import tollbook.call.Traits;
import tollbook.customer.Line;
import tollbook.customer.Subscription;
import tollbook.input.Spelling;
import tollbook.ledger.Ledger;
import tollbook.ledger.RatedBlock;
import tollbook.numbering.PhoneNumber;
import tollbook.support.Labels;

/** Says why one record was suspended and what to do about it, naming the number, carrier or plan at fault. */
public final class Remedies {
    private Remedies() {}

    public static String of(Outcome outcome, CallBlock calls, RatedBlock rated, int row, Ledger ledger) {
        long traits = calls.traits[row];
        String remedy = switch (outcome) {
            case UNKNOWN_LINE -> unknownLine(calls, row);
            case UNKNOWN_CALLING, NO_CALLING_CENTER -> unknownNumber(calls.calling[row]);
            case UNKNOWN_CALLED, NO_CALLED_CENTER -> unknownNumber(calls.called[row]);
            case UNKNOWN_CARRIER ->
                Traits.cic(traits) == Traits.ABSENT
                        ? "have the switch write a cic of up to four digits"
                        : "add " + Traits.formatCic(Traits.cic(traits)) + " to carriers.csv";
            case UNKNOWN_TRUNK ->
                calls.trunk.text(row).isEmpty()
                        ? "have the switch write the trunk"
                        : "add " + Spelling.quote(calls.trunk.text(row)) + " to trunks.csv";
            case NO_TARIFF_VERSION -> "check the date, or add an earlier version to the tariff";
            case NO_SERVICE_RATE, NO_LOCAL_RATE, NO_TOLL_PLAN, NO_TOLL_RATE ->
                noRate(outcome, ledger.lines().get((int) rated.payer[row]), traits);
            default -> "correct the record and rate it in a new file";
        };
        return outcome.cause() + "; " + remedy;
    }

    private static String unknownLine(CallBlock calls, int row) {
        long payer = calls.billed[row];
        if (payer == PhoneNumber.NONE) {
            payer = Traits.service(calls.traits[row]) == Service.COLLECT ? calls.called[row] : calls.calling[row];
        }
        return PhoneNumber.isTenDigit(payer)
                ? "add " + payer + " to lines.csv or correct its dates there"
                : "have the switch write that number's ten digits";
    }

    private static String unknownNumber(long number) {
        return PhoneNumber.isTenDigit(number)
                ? "add prefix " + number / 10_000 + " with its rate center to numbering.csv"
                : "have the switch write the whole number";
    }

    private static String noRate(Outcome outcome, Line line, long traits) {
        Subscription subscription = line.subscription();
        if (outcome == Outcome.NO_TOLL_PLAN) {
            return "give " + line.number() + " a toll_plan in lines.csv, or other-carrier";
        }
        Service service = Traits.service(traits);
        if (service == Service.UNKNOWN) {
            return "its service is not one that Tollbook knows, so correct the record";
        }
        String what = outcome == Outcome.NO_SERVICE_RATE && service != Service.DIRECT
                ? "service " + Labels.of(service)
                : "this call on "
                        + (outcome == Outcome.NO_TOLL_RATE
                                        && !subscription.tollPlan().isEmpty()
                                ? subscription.tollPlan()
                                : subscription.plan());
        return "add a rate for " + what + " to tariff " + subscription.tariff();
    }
}

package tollbook.config.tariff;

import tollbook.cdr.call.CallAttributes;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.CallService;
import tollbook.config.numbering.NumberingPlan;
import tollbook.config.numbering.Place;

/** The facts of a call that its row of a block gives directly. One instance is moved from row to row. For one thread. */
public abstract class RowFacts implements CallFacts {
    public int row;
    protected final CallBlock calls;
    protected final NumberingPlan numbering;

    protected RowFacts(CallBlock calls, NumberingPlan numbering) {
        this.calls = calls;
        this.numbering = numbering;
    }

    @Override
    public final long calling() {
        return calls.calling[row];
    }

    @Override
    public final long called() {
        return calls.called[row];
    }

    @Override
    public final CallService service() {
        return CallAttributes.service(calls.attributes[row]);
    }

    @Override
    public final long durationMillis() {
        return calls.durationMillis[row];
    }

    @Override
    public final String countryOf(long number) {
        return numbering.countryOf(number);
    }

    protected final String stateAt(long place) {
        return numbering.states().get(Place.stateId(place));
    }
}

package tollbook.config.tariff;

import java.util.Set;

/**
 * Something that a line can have beside its plan. One that only marks the line, such as an exemption, costs 0.
 *
 * @param credit whether its monthly amount is taken off the bill
 * @param includes the features that come with it, if it is a bundle
 * @param exemptFrom the fees and per-line surcharges that a line with it does not pay
 */
public record Feature(MonthlyItem monthly, boolean credit, Set<String> includes, Set<String> exemptFrom) {}

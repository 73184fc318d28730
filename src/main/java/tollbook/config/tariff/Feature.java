package tollbook.config.tariff;

import java.util.Set;

/**
 * An option that a line can have in addition to its plan, such as call waiting. A feature that only marks the line,
 * such as an exemption, costs 0.
 *
 * @param credit whether the monthly amount is subtracted from the bill instead of added
 * @param includes the features that come with this feature, if it is a bundle
 * @param exemptFrom the fees and per-line surcharges that a line with this feature does not pay
 */
public record Feature(MonthlyItem monthly, boolean credit, Set<String> includes, Set<String> exemptFrom) {}

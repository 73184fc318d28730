package tollbook.billing.usage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tollbook.billing.invoice.InvoiceDraft;
import tollbook.config.customer.SubscriberLine;
import tollbook.config.tariff.MonthRule;
import tollbook.config.tariff.RuleEffect;

/**
 * Applies the month's rules of one account. A number's own allowances are credited below its usage, however many rows the
 * number has. All other rules wait for the last line, and are then applied stage by stage. For one thread.
 */
public final class AccountRules {
    private static final Comparator<RulePool> IN_ORDER_OF_SOURCE = Comparator.comparing(pool -> pool.subscribed.source);
    private static final Comparator<RulePool> IN_ORDER_OF_STAGE = Comparator.<RulePool, RuleEffect.Stage>comparing(
                    pool -> pool.subscribed.rule.effect().stage())
            .thenComparing(pool -> pool.item.isEmpty())
            .thenComparing(pool -> pool.subscribed.isOfService());

    private final UsageInvoiceLines usageLines;
    private final ListedCharges.Batch listing;
    private final InvoiceDraft draft;

    /** Keyed by tariff, service and code. */
    private final Map<List<Object>, RulePool> shared = new LinkedHashMap<>();

    /** The current number's own rules. There are too few for a map to pay. */
    private final List<RulePool> ofNumber = new ArrayList<>();

    private final List<RulePool> waiting = new ArrayList<>();

    /** A service's minimum is owed even if no line is under it, so its rules are given here. */
    public AccountRules(
            UsageInvoiceLines usageLines,
            ListedCharges.Batch listing,
            List<SubscribedRule> ofServices,
            InvoiceDraft draft) {
        this.usageLines = usageLines;
        this.listing = listing;
        this.draft = draft;
        for (int i = 0; i < ofServices.size(); i++) {
            if (ofServices.get(i).rule.scope().level() == MonthRule.Level.SERVICE) {
                sharedPool(ofServices.get(i));
            }
        }
    }

    /** Adds the usage of one row of the current number. */
    public void addRow(
            int payer, SubscriberLine line, String item, List<SubscribedRule> rules, List<UsageTotal> usage) {
        ListedCharges.RowParts listed = rules.isEmpty() ? null : listing.of(payer);
        if (listed != null) {
            usageLines.attach(listed.parts(), usage);
        }
        for (int i = 0; i < rules.size(); i++) {
            SubscribedRule rule = rules.get(i);
            if (rule.rule.scope().level() != MonthRule.Level.LINE) {
                sharedPool(rule).add(rule, line, draft.month(), usage, listed);
            } else if (!usage.isEmpty()
                    || !ofNumber.isEmpty()
                    || listed != null
                    || rule.rule.scope().prorated()) {
                ownPool(rule, item).add(rule, line, draft.month(), usage, listed);
            }
        }
    }

    private RulePool sharedPool(SubscribedRule rule) {
        return shared.computeIfAbsent(
                List.of(rule.tariff, rule.isOfService() ? rule.owner : "", rule.rule.code()),
                key -> new RulePool(rule, ""));
    }

    private RulePool ownPool(SubscribedRule rule, String item) {
        RulePool pool = null;
        for (int i = 0; i < ofNumber.size() && pool == null; i++) {
            pool = ofNumber.get(i).subscribed.isSharedWith(rule) ? ofNumber.remove(i) : null;
        }
        pool = pool == null ? new RulePool(rule, item) : pool;
        ofNumber.add(pool);
        return pool;
    }

    /** Credits the current number's own allowances. Call it after its last row. */
    public void endNumber() {
        end(ofNumber);
    }

    /** Call it when the current number changes its plan. */
    public void endPlan() {
        List<RulePool> ended = new ArrayList<>(ofNumber);
        ended.removeIf(pool -> pool.subscribed.outlastsPlan());
        ofNumber.removeAll(ended);
        end(ended);
    }

    private void end(List<RulePool> pools) {
        if (pools.size() > 1) {
            pools.sort(IN_ORDER_OF_SOURCE);
        }
        for (int i = 0; i < pools.size(); i++) {
            RulePool pool = pools.get(i);
            if (pool.subscribed.rule.effect().stage() == RuleEffect.Stage.ALLOWANCES) {
                pool.apply(draft);
            } else {
                waiting.add(pool);
            }
        }
        pools.clear();
    }

    /** Call this after the account's last line. */
    public void finish() {
        if (!shared.isEmpty() || !waiting.isEmpty()) {
            waiting.addAll(shared.values());
            waiting.sort(IN_ORDER_OF_STAGE);
            waiting.forEach(pool -> pool.apply(draft));
        }
    }
}

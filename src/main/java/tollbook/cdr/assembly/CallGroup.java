package tollbook.cdr.assembly;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.Outcome;
import tollbook.common.LongIntMap;

/** Records that are joined by their legs, directly or through each other. */
public final class CallGroup {
    /** A conference of 140 writes about this many records. A larger group points to a key that is mapped wrongly. */
    public static final int MAX_PARTS = 10_000;

    private final List<Member> members = new ArrayList<>(3);

    /** A record with its two legs. A leg is null if the record names none. */
    static final class Member {
        final Part part;

        @Nullable
        Leg in;

        @Nullable
        Leg out;

        /** Leads towards the member that stands for the group. */
        private Member leader = this;

        private @Nullable CallGroup group;

        Member(Part part) {
            this.part = part;
        }

        private Member root() {
            Member root = this;
            while (root.leader != root) {
                root.leader = root.leader.leader;
                root = root.leader;
            }
            return root;
        }
    }

    private CallGroup() {}

    /** Sorts records into groups. A record with no partner is a group of its own. */
    public static List<CallGroup> of(List<Part> parts) {
        LongIntMap indexByKey = new LongIntMap();
        List<List<Leg.Use>> usesByKey = new ArrayList<>();
        List<Member> all = new ArrayList<>(parts.size());
        for (Part part : parts) {
            Member member = new Member(part);
            all.add(member);
            addUse(part.inKey, new Leg.Use(member, false), indexByKey, usesByKey);
            addUse(part.outKey == part.inKey ? 0 : part.outKey, new Leg.Use(member, true), indexByKey, usesByKey);
        }
        usesByKey.forEach(uses -> Leg.split(uses).forEach(CallGroup::join));
        List<CallGroup> groups = new ArrayList<>();
        for (Member member : all) {
            Member root = member.root();
            if (root.group == null) {
                root.group = new CallGroup();
                groups.add(root.group);
            }
            root.group.members.add(member);
        }
        return groups;
    }

    private static void addUse(long key, Leg.Use use, LongIntMap indexByKey, List<List<Leg.Use>> usesByKey) {
        if (key != 0) {
            int index = indexByKey.get(key);
            if (index == LongIntMap.ABSENT) {
                index = usesByKey.size();
                indexByKey.put(key, index);
                usesByKey.add(new ArrayList<>(2));
            }
            usesByKey.get(index).add(use);
        }
    }

    private static void join(Leg leg) {
        for (Leg.Use use : leg.uses) {
            Member member = use.member();
            member.root().leader = leg.first().member().root();
            if (use.isOut()) {
                member.out = leg;
            } else {
                member.in = leg;
            }
        }
    }

    public List<Part> parts() {
        List<Part> parts = new ArrayList<>(members.size());
        members.forEach(member -> parts.add(member.part));
        return parts;
    }

    /** What each record is to be rated as. The result does not depend on the order in which the records came. */
    public List<AssembledRecord> assemble() {
        if (members.size() == 1) {
            return List.of(AssembledRecord.alone(members.get(0).part));
        }
        members.sort((a, b) -> Part.IN_ORDER.compare(a.part, b.part));
        if (members.size() > MAX_PARTS) {
            return parts().stream()
                    .map(part -> part.isAnswered() || part.role().isMoment()
                            ? AssembledRecord.asRead(part, Outcome.TOO_MANY_PARTS, Outcome.TOO_MANY_PARTS.cause())
                            : AssembledRecord.alone(part))
                    .toList();
        }
        return switch (members.get(0).part.role()) {
            case NONE, BRIDGE -> BridgeRules.assemble(members);
            case LEG, DIALED_LEG -> LegPairRules.assemble(parts());
            case START, STOP, SUMMARY -> StartStopRules.assemble(parts());
            case FIRST, NEXT -> LongCallRules.assemble(parts());
        };
    }
}

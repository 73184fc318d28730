package tollbook.cdr.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tollbook.cdr.call.Outcome;
import tollbook.common.LongIntMap;

/** Records that are joined by their legs, directly or through each other. */
public final class CallGroup {
    /** A conference of 140 writes about this many records. A larger group points to a key that is mapped wrongly. */
    public static final int MAX_PARTS = 10_000;

    private final List<Member> members = new ArrayList<>(3);
    private boolean hasCopies;

    /** A record with its two legs. A leg is null if the record names none. */
    static final class Member {
        Part part;

        /** The same record from other files, with other payers. A plain repeat never comes here. */
        List<Part> copies = List.of();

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

        /** The copy that would be billed takes part in the call, whichever came first. */
        private void addCopy(Part copy) {
            copies = copies.isEmpty() ? new ArrayList<>() : copies;
            copies.add(copy.payerHash < part.payerHash ? part : copy);
            part = copy.payerHash < part.payerHash ? copy : part;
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
        LongIntMap indexByKey = new LongIntMap(2 * parts.size());
        List<List<Leg.Use>> usesByKey = new ArrayList<>();
        List<Member> all = membersOf(parts);
        for (Member member : all) {
            Part part = member.part;
            addUse(part.inKey, new Leg.Use(member, false), indexByKey, usesByKey);
            addUse(part.outKey == part.inKey ? 0 : part.outKey, new Leg.Use(member, true), indexByKey, usesByKey);
        }
        usesByKey.forEach(uses -> Leg.split(uses).forEach(CallGroup::join));
        joinLookAlikes(all);
        List<CallGroup> groups = new ArrayList<>();
        for (Member member : all) {
            Member root = member.root();
            if (root.group == null) {
                root.group = new CallGroup();
                groups.add(root.group);
            }
            root.group.members.add(member);
            root.group.hasCopies |= !member.copies.isEmpty();
        }
        return groups;
    }

    private static List<Member> membersOf(List<Part> parts) {
        LongIntMap indexByHash = new LongIntMap(parts.size());
        List<Member> members = new ArrayList<>(parts.size());
        for (Part part : parts) {
            int index = indexByHash.get(part.copyHash());
            if (index != LongIntMap.ABSENT && part.isCopyOf(members.get(index).part)) {
                members.get(index).addCopy(part);
            } else {
                indexByHash.put(part.copyHash(), members.size());
                members.add(new Member(part));
            }
        }
        return members;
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

    private static void joinLookAlikes(List<Member> members) {
        List<Member> legs = members.stream()
                .filter(member -> member.part.loopbackKey != 0)
                .sorted(Comparator.<Member>comparingLong(member -> member.part.loopbackKey)
                        .thenComparingLong(member -> member.part.answerMillis))
                .toList();
        for (int first = 0, end = 1; first < legs.size(); first = end++) {
            while (end < legs.size()
                    && legs.get(end).part.loopbackKey == legs.get(first).part.loopbackKey
                    && Loopback.coincide(legs.get(end - 1).part.answerMillis, legs.get(end).part.answerMillis)) {
                end++;
            }
            if (end - first <= Loopback.MAX_LEGS) {
                joinIfAlike(legs.subList(first, end));
            }
        }
    }

    private static void joinIfAlike(List<Member> legs) {
        for (Member a : legs) {
            for (Member b : legs) {
                if (Loopback.lookAlike(a.part, b.part)) {
                    a.root().leader = b.root();
                }
            }
        }
    }

    public List<Part> parts() {
        List<Part> parts = new ArrayList<>(members.size());
        for (Member member : members) {
            parts.add(member.part);
            parts.addAll(member.copies);
        }
        return parts;
    }

    /** What each record is to be rated as. The result does not depend on the order in which the records came. */
    public List<AssembledRecord> assemble() {
        members.sort((a, b) -> Part.IN_ORDER.compare(a.part, b.part));
        List<AssembledRecord> results = assembleOriginals();
        if (!hasCopies) {
            return results;
        }
        Map<Part, List<Part>> copies =
                members.stream().collect(Collectors.toMap(member -> member.part, member -> member.copies));
        return results.stream()
                .flatMap(result -> Stream.concat(
                        Stream.of(result),
                        copies.getOrDefault(result.part(), List.of()).stream()
                                .map(copy -> members.size() == 1 ? AssembledRecord.alone(copy) : result.forCopy(copy))))
                .toList();
    }

    private List<AssembledRecord> assembleOriginals() {
        if (members.size() == 1) {
            return List.of(AssembledRecord.alone(members.get(0).part));
        }
        if (members.size() > MAX_PARTS) {
            return originals().stream()
                    .map(part -> part.isAnswered() || part.role().isMoment()
                            ? AssembledRecord.asRead(part, Outcome.TOO_MANY_PARTS, Outcome.TOO_MANY_PARTS.cause())
                            : AssembledRecord.alone(part))
                    .toList();
        }
        return switch (members.get(0).part.role()) {
            case NONE, BRIDGE -> BridgeRules.assemble(members);
            case LEG, DIALED_LEG -> LegPairRules.assemble(originals());
            case START, STOP, SUMMARY -> StartStopRules.assemble(originals());
            case FIRST, NEXT -> LongCallRules.assemble(originals());
        };
    }

    private List<Part> originals() {
        return members.stream().map(member -> member.part).toList();
    }
}

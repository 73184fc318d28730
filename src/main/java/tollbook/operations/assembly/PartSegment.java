package tollbook.operations.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import tollbook.cdr.assembly.Loopback;
import tollbook.cdr.assembly.Part;
import tollbook.cdr.call.CallBlock;
import tollbook.cdr.call.PartColumns;
import tollbook.store.ListedSegment;
import tollbook.store.history.LocatedSegment;
import tollbook.store.segment.BlockReader;
import tollbook.store.segment.SegmentFile;
import tollbook.store.segment.SegmentFooter;

/** A stored segment with parts of calls, and which of its rows a search has loaded. For one thread at a time. */
final class PartSegment {
    final LocatedSegment located;
    private final int index;

    /** The rows that no search need load: those that do not count, and those that are loaded already. */
    private final BitSet passedOver;

    private final BitSet duplicates;
    private boolean knowsRoles;
    private boolean hasLegs;

    /** Kept only so that the JIT compiler cannot remove the prefetching. */
    long prefetchSum;

    /** Receives the keys of a record, one at a time. 0 stands for no key. */
    interface KeyVisitor {
        void visit(int row, long key);
    }

    PartSegment(LocatedSegment located, int index) {
        this.located = located;
        this.index = index;
        duplicates = located.stored().duplicates().rows();
        passedOver = located.stored().replacedRows();
        passedOver.or(duplicates);
    }

    static int segmentIndexOf(Part part) {
        return (int) (part.position >>> Integer.SIZE);
    }

    static int rowOf(Part part) {
        return (int) part.position;
    }

    ListedSegment.Range minutes() {
        return located.listed().partMinutes();
    }

    /** Visits every record but the duplicates. A replaced record counts, since its call may have lost it. */
    void forEachKey(BlockReader reader, KeyFilter toPrefetch, KeyVisitor visitor) {
        PartColumns parts = reader.calls.parts;
        try (SegmentFile file = SegmentFile.open(located.stored().ref())) {
            SegmentFooter footer = file.readFooter();
            for (int i = 0; i < footer.blocks().size(); i++) {
                SegmentFooter.Block block = footer.blocks().get(i);
                if (readKeys(reader, file, footer, i)) {
                    prefetchSum += toPrefetch.prefetch(parts.inKey, block.rows())
                            + toPrefetch.prefetch(parts.outKey, block.rows());
                    visitKeys(parts, block.firstRow(), block.rows(), visitor);
                }
            }
        }
    }

    /** A leg's third key is worked out from its other columns. The first block with parts shows whether there are legs. */
    private boolean readKeys(BlockReader reader, SegmentFile file, SegmentFooter footer, int block) {
        if (knowsRoles && !hasLegs) {
            return reader.readPartKeys(file, footer, block);
        }
        reader.readParts(file, footer, block);
        if (reader.calls.hasParts && !knowsRoles) {
            hasLegs = Arrays.stream(
                            reader.calls.parts.kind,
                            0,
                            footer.blocks().get(block).rows())
                    .anyMatch(kind -> PartColumns.role(kind).isLeg());
            knowsRoles = true;
        }
        return reader.calls.hasParts;
    }

    private void visitKeys(PartColumns parts, int firstRow, int rows, KeyVisitor visitor) {
        for (int row = 0; row < rows; row++) {
            if (!duplicates.get(firstRow + row)) {
                visitor.visit(firstRow + row, parts.inKey[row]);
                visitor.visit(firstRow + row, parts.outKey[row]);
                if (hasLegs) {
                    visitor.visit(firstRow + row, Loopback.keyOf(parts, row));
                }
            }
        }
    }

    /** The rows that count, are not yet loaded, and may have a key of the filter. */
    BitSet rowsWithKeyIn(KeyFilter filter, BlockReader reader) {
        BitSet rows = new BitSet();
        if (passedOver.cardinality() < located.listed().records()) {
            forEachKey(reader, filter, (row, key) -> {
                if (filter.mayHave(key)) {
                    rows.set(row);
                }
            });
        }
        rows.andNot(passedOver);
        return rows;
    }

    List<Part> load(BitSet rows, BlockReader reader) {
        List<Part> loaded = new ArrayList<>(rows.cardinality());
        if (rows.isEmpty()) {
            return loaded;
        }
        try (SegmentFile file = SegmentFile.open(located.stored().ref())) {
            SegmentFooter footer = file.readFooter();
            int[] inBlock = new int[CallBlock.MAX_ROWS];
            for (int i = 0, row = rows.nextSetBit(0); row >= 0; i++) {
                SegmentFooter.Block block = footer.blocks().get(i);
                int endRow = block.firstRow() + block.rows();
                int chosen = 0;
                for (; row >= 0 && row < endRow; row = rows.nextSetBit(row + 1)) {
                    inBlock[chosen++] = row - block.firstRow();
                }
                if (chosen > 0) {
                    reader.readPartsOfRows(file, footer, i, inBlock, chosen);
                }
                for (int j = 0; j < chosen; j++) {
                    if (reader.calls.isPart(inBlock[j])) {
                        loaded.add(new Part(
                                reader.calls.parts,
                                inBlock[j],
                                (long) index << Integer.SIZE | (block.firstRow() + inBlock[j])));
                    }
                }
            }
        }
        passedOver.or(rows);
        return loaded;
    }
}

package viexplorer.io.internal.matlab;

import io.jhdf.AbstractNode;
import io.jhdf.Constants;
import io.jhdf.FractalHeap;
import io.jhdf.GroupSymbolTableNode;
import io.jhdf.LocalHeap;
import io.jhdf.Superblock.SuperblockV0V1;
import io.jhdf.Superblock.SuperblockV2V3;
import io.jhdf.SymbolTableEntry;
import io.jhdf.Utils;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.NodeType;
import io.jhdf.btree.BTreeV1;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.LinkNameForIndexedGroupRecord;
import io.jhdf.dataset.DatasetLoader;
import io.jhdf.dataset.NoParent;
import io.jhdf.object.message.DataSpaceMessage;
import io.jhdf.object.message.LinkInfoMessage;
import io.jhdf.object.message.LinkMessage;
import io.jhdf.object.message.SymbolTableMessage;
import io.jhdf.storage.HdfBackingStorage;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** A group or dataset read through the given storage; jhdf's own groups accept no storage but their file's. */
final class HdfNode extends AbstractNode {
    private static final int LONGEST_ATTRIBUTE = 1024;

    private final HdfBackingStorage storage;

    /** Nothing is read until it is asked for. A link has no address. */
    private HdfNode(HdfBackingStorage storage, long address, String name) {
        super(storage, address, name, NoParent.INSTANCE);
        this.storage = storage;
    }

    static HdfNode root(HdfBackingStorage storage) {
        if (storage.getSuperblock() instanceof SuperblockV0V1 old) {
            long entry = old.getRootGroupSymbolTableAddress() - old.getBaseAddressByte();
            return new HdfNode(storage, new SymbolTableEntry(storage, entry).getObjectHeaderAddress(), "");
        }
        return new HdfNode(storage, ((SuperblockV2V3) storage.getSuperblock()).getRootGroupObjectHeaderAddress(), "");
    }

    @Override
    public boolean isLink() {
        return address == Constants.UNDEFINED_ADDRESS;
    }

    @Override
    public NodeType getType() {
        return getHeader().hasMessageOfType(DataSpaceMessage.class) ? NodeType.DATASET : NodeType.GROUP;
    }

    Dataset dataset() {
        return DatasetLoader.createDataset(storage, getHeader(), name, parent);
    }

    /** A short attribute with a single value, as text; nothing if there is none. */
    String attribute(String key) {
        Attribute attribute = getAttribute(key);
        if (attribute == null || attribute.getSize() != 1 || attribute.getSizeInBytes() > LONGEST_ATTRIBUTE) {
            return "";
        }
        Object value = attribute.getData();
        while (value != null && value.getClass().isArray()) {
            value = Array.get(value, 0);
        }
        return Objects.toString(value, "");
    }

    /** A group's members by name. */
    SortedMap<String, HdfNode> members() {
        SortedMap<String, HdfNode> members = new TreeMap<>();
        if (getHeader().hasMessageOfType(SymbolTableMessage.class)) {
            addSymbols(members, getHeaderMessage(SymbolTableMessage.class));
        } else {
            for (LinkMessage link : links()) {
                boolean hard = link.getLinkType() == LinkMessage.LinkType.HARD;
                add(members, link.getLinkName(), hard ? link.getHardLinkAddress() : Constants.UNDEFINED_ADDRESS);
            }
        }
        return members;
    }

    private void addSymbols(SortedMap<String, HdfNode> members, SymbolTableMessage table) {
        ByteBuffer names = new LocalHeap(storage, table.getLocalHeapAddress()).getDataBuffer();
        for (long leaf :
                BTreeV1.createGroupBTree(storage, table.getBTreeAddress()).getChildAddresses()) {
            for (SymbolTableEntry entry : new GroupSymbolTableNode(storage, leaf).getSymbolTableEntries()) {
                add(
                        members,
                        Utils.readUntilNull(names.position(entry.getLinkNameOffset())),
                        entry.getObjectHeaderAddress());
            }
        }
    }

    /** The newer layout keeps a few links in the header, and many in a heap. */
    private List<LinkMessage> links() {
        LinkInfoMessage info = getHeaderMessage(LinkInfoMessage.class);
        if (info.getBTreeNameIndexAddress() == Constants.UNDEFINED_ADDRESS) {
            return getHeader().getMessagesOfType(LinkMessage.class);
        }
        FractalHeap heap = new FractalHeap(storage, info.getFractalHeapAddress());
        return new BTreeV2<LinkNameForIndexedGroupRecord>(storage, info.getBTreeNameIndexAddress())
                .getRecords().stream()
                        .map(link -> LinkMessage.fromBuffer(heap.getId(link.getId()), storage.getSuperblock()))
                        .toList();
    }

    private void add(SortedMap<String, HdfNode> members, String member, long at) {
        members.put(member, new HdfNode(storage, at, member));
    }
}

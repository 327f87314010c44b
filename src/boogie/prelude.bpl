// Objects

type ref;
const Void: ref;
type HeapType;
var Heap: HeapType;
// For the queries that read no state.
const AnyHeap: HeapType;
const ValuesMeetContracts: bool;
// The model of each object that is not in the set is the same in both heaps.
function Frame(before: HeapType, after: HeapType, changed: Set ref) returns (bool);
function type_of<Item>(x: Item) returns (int);
// A value that is attached to an entity of a reference type.
function boxed<Item>(x: Item) returns (ref);
axiom (forall<Item> x: Item :: {boxed(x)} boxed(x) != Void);
// One fixed value among those that are `~` to this one.
function up_to_equality<Item>(x: Item) returns (Item);
axiom (forall<Item> x: Item :: {up_to_equality(up_to_equality(x))} up_to_equality(up_to_equality(x)) == up_to_equality(x));
function string_with(heap: HeapType, text: Sequence int) returns (ref);

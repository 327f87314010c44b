// A map is finite.
type Map _ _;

function Map.domain<Key, Item>(m: Map Key Item): Set Key;
axiom (forall<Key, Item> m: Map Key Item :: {Set.is_finite(Map.domain(m))} Set.is_finite(Map.domain(m)));

function Map.item<Key, Item>(m: Map Key Item, k: Key): Item;

function {:inline} Map.count<Key, Item>(m: Map Key Item): int { Set.count(Map.domain(m)) }

function {:inline} Map.is_empty<Key, Item>(m: Map Key Item): bool { Set.is_empty(Map.domain(m)) }

function Map.equal<Key, Item>(a: Map Key Item, b: Map Key Item): bool;
axiom (forall<Key, Item> a: Map Key Item, b: Map Key Item :: {Map.equal(a, b)}
  Map.equal(a, b) <==> Set.equal(Map.domain(a), Map.domain(b)) &&
    (forall k: Key :: {Map.item(a, k)} {Map.item(b, k)} Set.has(Map.domain(a), k) ==> Map.item(a, k) == Map.item(b, k)));
axiom (forall<Key, Item> a: Map Key Item, b: Map Key Item :: {Map.equal(a, b)} Map.equal(a, b) ==> a == b);

function Map.empty<Key, Item>(): Map Key Item;
axiom (forall<Key, Item> m: Map Key Item :: {Map.domain(m)} m == Map.empty(): Map Key Item ==> Map.domain(m) == Set.empty(): Set Key);

function Map.updated<Key, Item>(m: Map Key Item, k: Key, x: Item): Map Key Item;
axiom (forall<Key, Item> m: Map Key Item, k: Key, x: Item :: {Map.updated(m, k, x)}
  Map.domain(Map.updated(m, k, x)) == Set.extended(Map.domain(m), k) && Map.item(Map.updated(m, k, x), k) == x);
axiom (forall<Key, Item> m: Map Key Item, k: Key, x: Item, other: Key :: {Map.item(Map.updated(m, k, x), other)} {Map.updated(m, k, x), Map.item(m, other)}
  other != k && Set.has(Map.domain(m), other) ==> Map.item(Map.updated(m, k, x), other) == Map.item(m, other));

function {:inline} Map.extended<Key, Item>(m: Map Key Item, k: Key, x: Item): Map Key Item { Map.updated(m, k, x) }

function {:inline} Map.replaced_at<Key, Item>(m: Map Key Item, k: Key, x: Item): Map Key Item { Map.updated(m, k, x) }

function {:inline} Map.singleton<Key, Item>(k: Key, x: Item): Map Key Item { Map.updated(Map.empty(): Map Key Item, k, x) }

function Map.restricted<Key, Item>(m: Map Key Item, keys: Set Key): Map Key Item;
axiom (forall<Key, Item> m: Map Key Item, keys: Set Key :: {Map.restricted(m, keys)} Map.domain(Map.restricted(m, keys)) == Set.intersection(Map.domain(m), keys));
axiom (forall<Key, Item> m: Map Key Item, keys: Set Key, k: Key :: {Map.item(Map.restricted(m, keys), k)} {Map.restricted(m, keys), Map.item(m, k)}
  Set.has(Map.domain(m), k) && Set.has(keys, k) ==> Map.item(Map.restricted(m, keys), k) == Map.item(m, k));

function Map.removed<Key, Item>(m: Map Key Item, k: Key): Map Key Item;
axiom (forall<Key, Item> m: Map Key Item, k: Key :: {Map.removed(m, k)} Map.domain(Map.removed(m, k)) == Set.removed(Map.domain(m), k));
axiom (forall<Key, Item> m: Map Key Item, k: Key, other: Key :: {Map.item(Map.removed(m, k), other)} {Map.removed(m, k), Map.item(m, other)}
  other != k && Set.has(Map.domain(m), other) ==> Map.item(Map.removed(m, k), other) == Map.item(m, other));

function Map.override<Key, Item>(a: Map Key Item, b: Map Key Item): Map Key Item;
axiom (forall<Key, Item> a: Map Key Item, b: Map Key Item :: {Map.override(a, b)} Map.domain(Map.override(a, b)) == Set.union(Map.domain(a), Map.domain(b)));
axiom (forall<Key, Item> a: Map Key Item, b: Map Key Item, k: Key :: {Map.item(Map.override(a, b), k)}
  Set.has(Map.domain(Map.override(a, b)), k) ==> Map.item(Map.override(a, b), k) == (if Set.has(Map.domain(b), k) then Map.item(b, k) else Map.item(a, k)));

function Map.is_constant<Key, Item>(m: Map Key Item, x: Item): bool;
axiom (forall<Key, Item> m: Map Key Item, x: Item :: {Map.is_constant(m, x)}
  Map.is_constant(m, x) <==> (forall k: Key :: {Map.item(m, k)} {Set.has(Map.domain(m), k)} Set.has(Map.domain(m), k) ==> Map.item(m, k) == x));

function Map.range<Key, Item>(m: Map Key Item): Set Item;
axiom (forall<Key, Item> m: Map Key Item, x: Item :: {Set.has(Map.range(m), x)}
  Set.has(Map.range(m), x) ==> (exists k: Key :: {Map.item(m, k)} Set.has(Map.domain(m), k) && Map.item(m, k) == x));
axiom (forall<Key, Item> m: Map Key Item, k: Key :: {Map.range(m), Set.has(Map.domain(m), k)} Set.has(Map.domain(m), k) ==> Set.has(Map.range(m), Map.item(m, k)));
axiom (forall<Key, Item> m: Map Key Item :: {Set.is_finite(Map.range(m))} Set.is_finite(Map.range(m)));

function {:inline} Map.has<Key, Item>(m: Map Key Item, x: Item): bool { Set.has(Map.range(m), x) }

function {:inline} Map.image<Key, Item>(m: Map Key Item, keys: Set Key): Set Item { Map.range(Map.restricted(m, keys)) }

function Map.sequence_image<Key, Item>(m: Map Key Item, keys: Sequence Key): Sequence Item;
axiom (forall<Key, Item> m: Map Key Item, keys: Sequence Key :: {Map.sequence_image(m, keys)} Sequence.count(Map.sequence_image(m, keys)) == Sequence.count(keys));
axiom (forall<Key, Item> m: Map Key Item, keys: Sequence Key, i: int :: {Sequence.item(Map.sequence_image(m, keys), i)} {Map.sequence_image(m, keys), Sequence.item(keys, i)}
  Sequence.is_defined(keys, i) ==> Sequence.item(Map.sequence_image(m, keys), i) == Map.item(m, Sequence.item(keys, i)));

function Map.inverse<Key, Item>(m: Map Key Item): Set (Pair Item Key);
axiom (forall<Key, Item> m: Map Key Item, p: Pair Item Key :: {Set.has(Map.inverse(m), p)}
  Set.has(Map.inverse(m), p) <==> Set.has(Map.domain(m), Pair.right(p)) && Map.item(m, Pair.right(p)) == Pair.left(p));
axiom (forall<Key, Item> m: Map Key Item, k: Key :: {Map.inverse(m), Set.has(Map.domain(m), k)} Set.has(Map.domain(m), k) ==> Relation.has(Map.inverse(m), Map.item(m, k), k));
axiom (forall<Key, Item> m: Map Key Item :: {Set.is_finite(Map.inverse(m))} Set.is_finite(Map.inverse(m)));

function Map.to_bag<Key, Item>(m: Map Key Item): Bag Item;
axiom (forall<Key, Item> m: Map Key Item :: {Map.to_bag(m)} Bag.count(Map.to_bag(m)) == Map.count(m) && Bag.domain(Map.to_bag(m)) == Map.range(m));
axiom (forall<Key, Item> m: Map Key Item, k: Key, x: Item :: {Map.to_bag(Map.updated(m, k, x))}
  Map.to_bag(Map.updated(m, k, x)) == Bag.extended(if Set.has(Map.domain(m), k) then Bag.removed(Map.to_bag(m), Map.item(m, k)) else Map.to_bag(m), x));

// A sequence is finite, and its positions count from one.
type Sequence _;

function Sequence.count<Item>(s: Sequence Item): int;
axiom (forall<Item> s: Sequence Item :: {Sequence.count(s)} Sequence.count(s) >= 0);

function Sequence.item<Item>(s: Sequence Item, i: int): Item;

function {:inline} Sequence.is_defined<Item>(s: Sequence Item, i: int): bool { 1 <= i && i <= Sequence.count(s) }

function {:inline} Sequence.is_empty<Item>(s: Sequence Item): bool { Sequence.count(s) == 0 }

function {:inline} Sequence.first<Item>(s: Sequence Item): Item { Sequence.item(s, 1) }

function {:inline} Sequence.last<Item>(s: Sequence Item): Item { Sequence.item(s, Sequence.count(s)) }

function {:inline} Sequence.domain<Item>(s: Sequence Item): Set int { Set.from_range(1, Sequence.count(s)) }

function Sequence.equal<Item>(a: Sequence Item, b: Sequence Item): bool;
axiom (forall<Item> a: Sequence Item, b: Sequence Item :: {Sequence.equal(a, b)}
  Sequence.equal(a, b) <==> Sequence.count(a) == Sequence.count(b) &&
    (forall i: int :: {Sequence.item(a, i)} {Sequence.item(b, i)} Sequence.is_defined(a, i) ==> Sequence.item(a, i) == Sequence.item(b, i)));
axiom (forall<Item> a: Sequence Item, b: Sequence Item :: {Sequence.equal(a, b)} Sequence.equal(a, b) ==> a == b);

function Sequence.empty<Item>(): Sequence Item;
axiom (forall<Item> s: Sequence Item :: {Sequence.count(s)} Sequence.count(s) == 0 <==> s == Sequence.empty(): Sequence Item);

function Sequence.extended<Item>(s: Sequence Item, x: Item): Sequence Item;
axiom (forall<Item> s: Sequence Item, x: Item :: {Sequence.extended(s, x)}
  Sequence.count(Sequence.extended(s, x)) == Sequence.count(s) + 1 && Sequence.item(Sequence.extended(s, x), Sequence.count(s) + 1) == x);
axiom (forall<Item> s: Sequence Item, x: Item, i: int :: {Sequence.item(Sequence.extended(s, x), i)} {Sequence.extended(s, x), Sequence.item(s, i)}
  Sequence.is_defined(s, i) ==> Sequence.item(Sequence.extended(s, x), i) == Sequence.item(s, i));

function {:inline} Sequence.singleton<Item>(x: Item): Sequence Item { Sequence.extended(Sequence.empty(): Sequence Item, x) }

function Sequence.concat<Item>(a: Sequence Item, b: Sequence Item): Sequence Item;
axiom (forall<Item> a: Sequence Item, b: Sequence Item :: {Sequence.concat(a, b)} Sequence.count(Sequence.concat(a, b)) == Sequence.count(a) + Sequence.count(b));
axiom (forall<Item> a: Sequence Item, b: Sequence Item, i: int :: {Sequence.item(Sequence.concat(a, b), i)}
  Sequence.is_defined(Sequence.concat(a, b), i) ==>
    Sequence.item(Sequence.concat(a, b), i) == (if i <= Sequence.count(a) then Sequence.item(a, i) else Sequence.item(b, i - Sequence.count(a))));

function {:inline} Sequence.prepended<Item>(s: Sequence Item, x: Item): Sequence Item { Sequence.concat(Sequence.singleton(x), s) }

// Both bounds are clamped.
function Sequence.interval<Item>(s: Sequence Item, lower: int, upper: int): Sequence Item;
axiom (forall<Item> s: Sequence Item, lower: int, upper: int :: {Sequence.interval(s, lower, upper)}
  Sequence.count(Sequence.interval(s, lower, upper)) == Integer.max(Integer.min(upper, Sequence.count(s)) - Integer.max(lower, 1) + 1, 0));
axiom (forall<Item> s: Sequence Item, lower: int, upper: int, i: int :: {Sequence.item(Sequence.interval(s, lower, upper), i)}
  Sequence.is_defined(Sequence.interval(s, lower, upper), i) ==>
    Sequence.item(Sequence.interval(s, lower, upper), i) == Sequence.item(s, Integer.max(lower, 1) + i - 1));

function {:inline} Sequence.front<Item>(s: Sequence Item, upper: int): Sequence Item { Sequence.interval(s, 1, upper) }

function {:inline} Sequence.tail<Item>(s: Sequence Item, lower: int): Sequence Item { Sequence.interval(s, lower, Sequence.count(s)) }

function {:inline} Sequence.but_first<Item>(s: Sequence Item): Sequence Item { Sequence.tail(s, 2) }

function {:inline} Sequence.but_last<Item>(s: Sequence Item): Sequence Item { Sequence.front(s, Sequence.count(s) - 1) }

function {:inline} Sequence.removed_at<Item>(s: Sequence Item, i: int): Sequence Item { Sequence.concat(Sequence.front(s, i - 1), Sequence.tail(s, i + 1)) }

function {:inline} Sequence.extended_at<Item>(s: Sequence Item, i: int, x: Item): Sequence Item {
  Sequence.concat(Sequence.extended(Sequence.front(s, i - 1), x), Sequence.tail(s, i)) }

function {:inline} Sequence.is_prefix_of<Item>(a: Sequence Item, b: Sequence Item): bool { Sequence.equal(a, Sequence.front(b, Sequence.count(a))) }

function Sequence.replaced_at<Item>(s: Sequence Item, i: int, x: Item): Sequence Item;
axiom (forall<Item> s: Sequence Item, i: int, x: Item :: {Sequence.replaced_at(s, i, x)} Sequence.count(Sequence.replaced_at(s, i, x)) == Sequence.count(s));
axiom (forall<Item> s: Sequence Item, i: int, x: Item, j: int :: {Sequence.item(Sequence.replaced_at(s, i, x), j)}
  Sequence.is_defined(s, j) ==> Sequence.item(Sequence.replaced_at(s, i, x), j) == (if i == j then x else Sequence.item(s, j)));

function Sequence.reversed<Item>(s: Sequence Item): Sequence Item;
axiom (forall<Item> s: Sequence Item :: {Sequence.reversed(s)} Sequence.count(Sequence.reversed(s)) == Sequence.count(s));
axiom (forall<Item> s: Sequence Item, i: int :: {Sequence.item(Sequence.reversed(s), i)}
  Sequence.is_defined(s, i) ==> Sequence.item(Sequence.reversed(s), i) == Sequence.item(s, Sequence.count(s) + 1 - i));

function Sequence.const<Item>(n: int, x: Item): Sequence Item;
axiom (forall<Item> n: int, x: Item :: {Sequence.const(n, x)} n >= 0 ==> Sequence.count(Sequence.const(n, x)) == n);
axiom (forall<Item> n: int, x: Item, i: int :: {Sequence.item(Sequence.const(n, x), i)} 1 <= i && i <= n ==> Sequence.item(Sequence.const(n, x), i) == x);

function {:inline} Sequence.is_constant<Item>(s: Sequence Item, x: Item): bool { Sequence.equal(s, Sequence.const(Sequence.count(s), x)) }

function Sequence.range<Item>(s: Sequence Item): Set Item;
axiom (forall<Item> s: Sequence Item, x: Item :: {Set.has(Sequence.range(s), x)}
  Set.has(Sequence.range(s), x) ==> (exists i: int :: {Sequence.item(s, i)} Sequence.is_defined(s, i) && Sequence.item(s, i) == x));
axiom (forall<Item> s: Sequence Item, i: int :: {Sequence.range(s), Sequence.item(s, i)} Sequence.is_defined(s, i) ==> Set.has(Sequence.range(s), Sequence.item(s, i)));
axiom (forall<Item> s: Sequence Item :: {Sequence.range(s)} Sequence.is_empty(s) || Set.has(Sequence.range(s), Sequence.first(s)));
axiom (forall<Item> s: Sequence Item, x: Item :: {Sequence.range(Sequence.extended(s, x))} Sequence.range(Sequence.extended(s, x)) == Set.extended(Sequence.range(s), x));
axiom (forall<Item> a: Sequence Item, b: Sequence Item :: {Sequence.range(Sequence.concat(a, b))}
  Sequence.range(Sequence.concat(a, b)) == Set.union(Sequence.range(a), Sequence.range(b)));
axiom (forall<Item> s: Sequence Item, lower: int, upper: int, i: int :: {Sequence.range(Sequence.interval(s, lower, upper)), Sequence.item(s, i)}
  Sequence.is_defined(s, i) && lower <= i && i <= upper ==> Set.has(Sequence.range(Sequence.interval(s, lower, upper)), Sequence.item(s, i)));
axiom (forall<Item> s: Sequence Item :: {Set.is_finite(Sequence.range(s))} Set.is_finite(Sequence.range(s)));

function {:inline} Sequence.has<Item>(s: Sequence Item, x: Item): bool { Set.has(Sequence.range(s), x) }

function Sequence.to_bag<Item>(s: Sequence Item): Bag Item;
axiom (forall<Item> s: Sequence Item :: {Sequence.to_bag(s)} Bag.count(Sequence.to_bag(s)) == Sequence.count(s) && Bag.domain(Sequence.to_bag(s)) == Sequence.range(s));
axiom (forall<Item> s: Sequence Item, x: Item :: {Sequence.to_bag(Sequence.extended(s, x))} Sequence.to_bag(Sequence.extended(s, x)) == Bag.extended(Sequence.to_bag(s), x));
axiom (forall<Item> a: Sequence Item, b: Sequence Item :: {Sequence.to_bag(Sequence.concat(a, b))}
  Sequence.to_bag(Sequence.concat(a, b)) == Bag.union(Sequence.to_bag(a), Sequence.to_bag(b)));

function {:inline} Sequence.occurrences<Item>(s: Sequence Item, x: Item): int { Bag.occurrences(Sequence.to_bag(s), x) }

function {:inline} Sequence.no_duplicates<Item>(s: Sequence Item): bool { Bag.is_constant(Sequence.to_bag(s), 1) }

function Sequence.to_map<Item>(s: Sequence Item): Map int Item;
axiom (forall<Item> s: Sequence Item :: {Sequence.to_map(s)} Map.domain(Sequence.to_map(s)) == Sequence.domain(s));
axiom (forall<Item> s: Sequence Item, i: int :: {Map.item(Sequence.to_map(s), i)} {Sequence.to_map(s), Sequence.item(s, i)}
  Sequence.is_defined(s, i) ==> Map.item(Sequence.to_map(s), i) == Sequence.item(s, i));

function {:inline} Sequence.inverse<Item>(s: Sequence Item): Set (Pair Item int) { Map.inverse(Sequence.to_map(s)) }

function {:inline} Sequence.first_index_of<Item>(s: Sequence Item, x: Item): int {
  if Sequence.has(s, x) then Set.lower(Relation.image_of(Sequence.inverse(s), x)) else 0 }

function {:inline} Sequence.last_index_of<Item>(s: Sequence Item, x: Item): int {
  if Sequence.has(s, x) then Set.upper(Relation.image_of(Sequence.inverse(s), x)) else 0 }

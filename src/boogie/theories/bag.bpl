// A bag is finite.
type Bag _;

function Bag.occurrences<Item>(b: Bag Item, x: Item): int;
axiom (forall<Item> b: Bag Item, x: Item :: {Bag.occurrences(b, x)} Bag.occurrences(b, x) >= 0);

function {:inline} Bag.has<Item>(b: Bag Item, x: Item): bool { Bag.occurrences(b, x) > 0 }

function Bag.equal<Item>(a: Bag Item, b: Bag Item): bool;
axiom (forall<Item> a: Bag Item, b: Bag Item :: {Bag.equal(a, b)}
  Bag.equal(a, b) <==> (forall x: Item :: {Bag.occurrences(a, x)} {Bag.occurrences(b, x)} Bag.occurrences(a, x) == Bag.occurrences(b, x)));
axiom (forall<Item> a: Bag Item, b: Bag Item :: {Bag.equal(a, b)} Bag.equal(a, b) ==> a == b);

function {:inline} Bag.is_empty<Item>(b: Bag Item): bool { Bag.equal(b, Bag.empty(): Bag Item) }

function Bag.empty<Item>(): Bag Item;
axiom (forall<Item> x: Item :: {Bag.occurrences(Bag.empty(): Bag Item, x)} Bag.occurrences(Bag.empty(): Bag Item, x) == 0);

function Bag.extended_multiple<Item>(b: Bag Item, x: Item, n: int): Bag Item;
axiom (forall<Item> b: Bag Item, x: Item, n: int :: {Bag.extended_multiple(b, x, n)} n >= 0 ==> Bag.occurrences(Bag.extended_multiple(b, x, n), x) >= n);
axiom (forall<Item> b: Bag Item, x: Item, n: int, y: Item :: {Bag.occurrences(Bag.extended_multiple(b, x, n), y)} {Bag.extended_multiple(b, x, n), Bag.occurrences(b, y)}
  n >= 0 ==> Bag.occurrences(Bag.extended_multiple(b, x, n), y) == Bag.occurrences(b, y) + (if x == y then n else 0));

function {:inline} Bag.extended<Item>(b: Bag Item, x: Item): Bag Item { Bag.extended_multiple(b, x, 1) }

function {:inline} Bag.singleton<Item>(x: Item): Bag Item { Bag.extended(Bag.empty(): Bag Item, x) }

function Bag.removed_multiple<Item>(b: Bag Item, x: Item, n: int): Bag Item;
axiom (forall<Item> b: Bag Item, x: Item, n: int, y: Item :: {Bag.occurrences(Bag.removed_multiple(b, x, n), y)} {Bag.removed_multiple(b, x, n), Bag.occurrences(b, y)}
  n >= 0 ==> Bag.occurrences(Bag.removed_multiple(b, x, n), y) == Integer.max(Bag.occurrences(b, y) - (if x == y then n else 0), 0));

function {:inline} Bag.removed<Item>(b: Bag Item, x: Item): Bag Item { Bag.removed_multiple(b, x, 1) }

function {:inline} Bag.removed_all<Item>(b: Bag Item, x: Item): Bag Item { Bag.removed_multiple(b, x, Bag.occurrences(b, x)) }

function Bag.union<Item>(a: Bag Item, b: Bag Item): Bag Item;
axiom (forall<Item> a: Bag Item, b: Bag Item, x: Item :: {Bag.occurrences(Bag.union(a, b), x)} {Bag.union(a, b), Bag.occurrences(a, x)} {Bag.union(a, b), Bag.occurrences(b, x)}
  Bag.occurrences(Bag.union(a, b), x) == Bag.occurrences(a, x) + Bag.occurrences(b, x));

function Bag.difference<Item>(a: Bag Item, b: Bag Item): Bag Item;
axiom (forall<Item> a: Bag Item, b: Bag Item, x: Item :: {Bag.occurrences(Bag.difference(a, b), x)} {Bag.difference(a, b), Bag.occurrences(a, x)}
  Bag.occurrences(Bag.difference(a, b), x) == Integer.max(Bag.occurrences(a, x) - Bag.occurrences(b, x), 0));

function {:inline} Bag.intersection<Item>(a: Bag Item, b: Bag Item): Bag Item { Bag.difference(a, Bag.difference(a, b)) }

function {:inline} Bag.is_subbag_of<Item>(a: Bag Item, b: Bag Item): bool { Bag.is_empty(Bag.difference(a, b)) }

function Bag.restricted<Item>(b: Bag Item, s: Set Item): Bag Item;
axiom (forall<Item> b: Bag Item, s: Set Item, x: Item :: {Bag.occurrences(Bag.restricted(b, s), x)} {Bag.restricted(b, s), Bag.occurrences(b, x)}
  Bag.occurrences(Bag.restricted(b, s), x) == (if Set.has(s, x) then Bag.occurrences(b, x) else 0));

function Bag.domain<Item>(b: Bag Item): Set Item;
axiom (forall<Item> b: Bag Item, x: Item :: {Set.has(Bag.domain(b), x)} {Bag.domain(b), Bag.occurrences(b, x)} Set.has(Bag.domain(b), x) <==> Bag.has(b, x));
axiom (forall<Item> b: Bag Item :: {Set.is_finite(Bag.domain(b))} Set.is_finite(Bag.domain(b)));

function Bag.is_constant<Item>(b: Bag Item, n: int): bool;
axiom (forall<Item> b: Bag Item, n: int :: {Bag.is_constant(b, n)}
  Bag.is_constant(b, n) <==> (forall x: Item :: {Bag.occurrences(b, x)} Bag.has(b, x) ==> Bag.occurrences(b, x) == n));

function Bag.count<Item>(b: Bag Item): int;
axiom (forall<Item> b: Bag Item :: {Bag.count(b)} Bag.count(b) >= 0 && (Bag.count(b) == 0 <==> Bag.is_empty(b)));
// It makes the solver ask whether two bags are one.
axiom (forall<Item> a: Bag Item, b: Bag Item :: {:weight 70} {Bag.count(a), Bag.count(b)} Bag.count(a) == Bag.count(b) || !Bag.equal(a, b));
axiom (forall<Item> b: Bag Item, x: Item :: {Bag.count(b), Bag.occurrences(b, x)} Bag.occurrences(b, x) <= Bag.count(b));
axiom (forall<Item> b: Bag Item, x: Item, n: int :: {Bag.count(Bag.extended_multiple(b, x, n))} n >= 0 ==> Bag.count(Bag.extended_multiple(b, x, n)) == Bag.count(b) + n);
axiom (forall<Item> b: Bag Item, x: Item, n: int :: {Bag.count(Bag.removed_multiple(b, x, n))}
  n >= 0 ==> Bag.count(Bag.removed_multiple(b, x, n)) == Bag.count(b) - Integer.min(n, Bag.occurrences(b, x)));
axiom (forall<Item> a: Bag Item, b: Bag Item :: {Bag.count(Bag.union(a, b))} Bag.count(Bag.union(a, b)) == Bag.count(a) + Bag.count(b));
axiom (forall<Item> b: Bag Item :: {Bag.count(b), Bag.is_constant(b, 1)} Bag.is_constant(b, 1) ==> Bag.count(b) == Set.count(Bag.domain(b)));

function Set.to_bag<Item>(s: Set Item): Bag Item;
axiom (forall<Item> s: Set Item, x: Item :: {Bag.occurrences(Set.to_bag(s), x)} {Set.to_bag(s), Set.has(s, x)}
  Set.is_finite(s) ==> Bag.occurrences(Set.to_bag(s), x) == (if Set.has(s, x) then 1 else 0));

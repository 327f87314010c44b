// A set may be infinite. Only a finite one has a meaningful count, least member or greatest member.
type Set _;

function Set.has<Item>(s: Set Item, x: Item): bool;

function Set.equal<Item>(a: Set Item, b: Set Item): bool;
axiom (forall<Item> a: Set Item, b: Set Item :: {Set.equal(a, b)}
  Set.equal(a, b) <==> (forall x: Item :: {Set.has(a, x)} {Set.has(b, x)} Set.has(a, x) <==> Set.has(b, x)));
axiom (forall<Item> a: Set Item, b: Set Item :: {Set.equal(a, b)} Set.equal(a, b) ==> a == b);

function Set.is_empty<Item>(s: Set Item): bool;
axiom (forall<Item> s: Set Item :: {Set.is_empty(s)} Set.is_empty(s) <==> Set.equal(s, Set.empty(): Set Item));

function Set.empty<Item>(): Set Item;
axiom (forall<Item> x: Item :: {Set.has(Set.empty(): Set Item, x)} !Set.has(Set.empty(): Set Item, x));

function Set.extended<Item>(s: Set Item, x: Item): Set Item;
axiom (forall<Item> s: Set Item, x: Item :: {Set.extended(s, x)} Set.has(Set.extended(s, x), x));
axiom (forall<Item> s: Set Item, x: Item, y: Item :: {Set.has(Set.extended(s, x), y)} {Set.extended(s, x), Set.has(s, y)}
  Set.has(Set.extended(s, x), y) <==> x == y || Set.has(s, y));

function {:inline} Set.singleton<Item>(x: Item): Set Item { Set.extended(Set.empty(): Set Item, x) }

function Set.removed<Item>(s: Set Item, x: Item): Set Item;
axiom (forall<Item> s: Set Item, x: Item, y: Item :: {Set.has(Set.removed(s, x), y)} {Set.removed(s, x), Set.has(s, y)}
  Set.has(Set.removed(s, x), y) <==> x != y && Set.has(s, y));

function Set.union<Item>(a: Set Item, b: Set Item): Set Item;
axiom (forall<Item> a: Set Item, b: Set Item, x: Item :: {Set.has(Set.union(a, b), x)} {Set.union(a, b), Set.has(a, x)} {Set.union(a, b), Set.has(b, x)}
  Set.has(Set.union(a, b), x) <==> Set.has(a, x) || Set.has(b, x));

function Set.intersection<Item>(a: Set Item, b: Set Item): Set Item;
axiom (forall<Item> a: Set Item, b: Set Item, x: Item :: {Set.has(Set.intersection(a, b), x)} {Set.intersection(a, b), Set.has(a, x)}
  Set.has(Set.intersection(a, b), x) <==> Set.has(a, x) && Set.has(b, x));

function Set.difference<Item>(a: Set Item, b: Set Item): Set Item;
axiom (forall<Item> a: Set Item, b: Set Item, x: Item :: {Set.has(Set.difference(a, b), x)} {Set.difference(a, b), Set.has(a, x)}
  Set.has(Set.difference(a, b), x) <==> Set.has(a, x) && !Set.has(b, x));

function {:inline} Set.sym_difference<Item>(a: Set Item, b: Set Item): Set Item { Set.union(Set.difference(a, b), Set.difference(b, a)) }

function Set.filtered<Item>(s: Set Item, test: [Item]bool): Set Item;
axiom (forall<Item> s: Set Item, test: [Item]bool, x: Item :: {Set.has(Set.filtered(s, test), x)} {Set.filtered(s, test), Set.has(s, x)}
  Set.has(Set.filtered(s, test), x) <==> Set.has(s, x) && test[x]);

function Set.such_that<Item>(test: [Item]bool): Set Item;
axiom (forall<Item> test: [Item]bool, x: Item :: {Set.has(Set.such_that(test), x)} Set.has(Set.such_that(test), x) <==> test[x]);

function Set.is_subset_of<Item>(a: Set Item, b: Set Item): bool;
axiom (forall<Item> a: Set Item, b: Set Item :: {Set.is_subset_of(a, b)}
  Set.is_subset_of(a, b) <==> (forall x: Item :: {Set.has(a, x)} {Set.has(b, x)} Set.has(a, x) ==> Set.has(b, x)));

function {:inline} Set.is_superset_of<Item>(a: Set Item, b: Set Item): bool { Set.is_subset_of(b, a) }

function {:inline} Set.disjoint<Item>(a: Set Item, b: Set Item): bool { Set.is_empty(Set.intersection(a, b)) }

function Set.any_item<Item>(s: Set Item): Item;
axiom (forall<Item> s: Set Item :: {Set.any_item(s)} Set.is_empty(s) || Set.has(s, Set.any_item(s)));

function Set.extremum<Item>(s: Set Item, order: [Item, Item]bool): Item;
axiom (forall<Item> s: Set Item, order: [Item, Item]bool, x: Item :: {Set.extremum(s, order), Set.has(s, x)}
  Set.has(s, x) && (forall y: Item :: {Set.has(s, y)} Set.has(s, y) ==> order[x, y]) ==>
    Set.has(s, Set.extremum(s, order)) && (forall y: Item :: {Set.has(s, y)} Set.has(s, y) ==> order[Set.extremum(s, order), y]));

function Set.from_range(lower: int, upper: int): Set int;
axiom (forall lower: int, upper: int, i: int :: {Set.has(Set.from_range(lower, upper), i)}
  Set.has(Set.from_range(lower, upper), i) <==> lower <= i && i <= upper);
axiom (forall lower: int, upper: int :: {Set.from_range(lower, upper)}
  lower <= upper ==> Set.has(Set.from_range(lower, upper), lower) && Set.has(Set.from_range(lower, upper), upper));

function Set.is_finite<Item>(s: Set Item): bool;
axiom (forall<Item> s: Set Item :: {Set.is_finite(s)} s == Set.empty(): Set Item ==> Set.is_finite(s));
axiom (forall<Item> s: Set Item, x: Item :: {Set.is_finite(Set.extended(s, x))} Set.is_finite(Set.extended(s, x)) <==> Set.is_finite(s));
axiom (forall<Item> s: Set Item, x: Item :: {Set.is_finite(Set.removed(s, x))} Set.is_finite(Set.removed(s, x)) <==> Set.is_finite(s));
axiom (forall<Item> a: Set Item, b: Set Item :: {Set.is_finite(Set.union(a, b))} Set.is_finite(Set.union(a, b)) <==> Set.is_finite(a) && Set.is_finite(b));
axiom (forall<Item> a: Set Item, b: Set Item :: {Set.is_finite(Set.intersection(a, b))}
  Set.is_finite(a) || Set.is_finite(b) ==> Set.is_finite(Set.intersection(a, b)));
axiom (forall<Item> a: Set Item, b: Set Item :: {Set.is_finite(Set.difference(a, b))} Set.is_finite(a) ==> Set.is_finite(Set.difference(a, b)));
axiom (forall<Item> s: Set Item, test: [Item]bool :: {Set.is_finite(Set.filtered(s, test))} Set.is_finite(s) ==> Set.is_finite(Set.filtered(s, test)));
axiom (forall lower: int, upper: int :: {Set.is_finite(Set.from_range(lower, upper))} Set.is_finite(Set.from_range(lower, upper)));

function Set.count<Item>(s: Set Item): int;
axiom (forall<Item> s: Set Item :: {Set.count(s)} Set.count(s) >= 0 && (Set.count(s) == 0 <==> Set.is_empty(s)));
axiom (forall<Item> s: Set Item, x: Item :: {Set.count(s), Set.has(s, x)} Set.count(s) == 1 && Set.has(s, x) ==> x == Set.any_item(s));
axiom (forall<Item> s: Set Item, x: Item :: {Set.count(Set.extended(s, x))}
  Set.is_finite(s) ==> Set.count(Set.extended(s, x)) == Set.count(s) + (if Set.has(s, x) then 0 else 1));
axiom (forall<Item> s: Set Item, x: Item :: {Set.count(Set.removed(s, x))}
  Set.is_finite(s) ==> Set.count(Set.removed(s, x)) == Set.count(s) - (if Set.has(s, x) then 1 else 0));
axiom (forall lower: int, upper: int :: {Set.count(Set.from_range(lower, upper))}
  Set.count(Set.from_range(lower, upper)) == Integer.max(upper - lower + 1, 0));

function Set.lower(s: Set int): int;
axiom (forall s: Set int :: {Set.lower(s)} Set.is_finite(s) && !Set.is_empty(s) ==> Set.has(s, Set.lower(s)));
axiom (forall s: Set int, i: int :: {Set.lower(s), Set.has(s, i)} Set.is_finite(s) && Set.has(s, i) ==> Set.lower(s) <= i);

function Set.upper(s: Set int): int;
axiom (forall s: Set int :: {Set.upper(s)} Set.is_finite(s) && !Set.is_empty(s) ==> Set.has(s, Set.upper(s)));
axiom (forall s: Set int, i: int :: {Set.upper(s), Set.has(s, i)} Set.is_finite(s) && Set.has(s, i) ==> i <= Set.upper(s));

function {:inline} Set.is_interval(s: Set int): bool { Set.is_empty(s) || Set.equal(s, Set.from_range(Set.lower(s), Set.upper(s))) }

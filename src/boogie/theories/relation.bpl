// A relation is a set of pairs.
type Pair _ _;

function Pair.make<Left, Right>(a: Left, b: Right): Pair Left Right;
axiom (forall<Left, Right> a: Left, b: Right :: {Pair.make(a, b)} Pair.left(Pair.make(a, b)) == a && Pair.right(Pair.make(a, b)) == b);

function Pair.left<Left, Right>(p: Pair Left Right): Left;

function Pair.right<Left, Right>(p: Pair Left Right): Right;
axiom (forall<Left, Right> p: Pair Left Right :: {Pair.left(p)} {Pair.right(p)} p == Pair.make(Pair.left(p), Pair.right(p)));

function {:inline} Relation.has<Left, Right>(r: Set (Pair Left Right), a: Left, b: Right): bool { Set.has(r, Pair.make(a, b)) }

function {:inline} Relation.extended<Left, Right>(r: Set (Pair Left Right), a: Left, b: Right): Set (Pair Left Right) { Set.extended(r, Pair.make(a, b)) }

function {:inline} Relation.removed<Left, Right>(r: Set (Pair Left Right), a: Left, b: Right): Set (Pair Left Right) { Set.removed(r, Pair.make(a, b)) }

function Relation.image_of<Left, Right>(r: Set (Pair Left Right), a: Left): Set Right;
axiom (forall<Left, Right> r: Set (Pair Left Right), a: Left, b: Right :: {Set.has(Relation.image_of(r, a), b)} {Relation.image_of(r, a), Set.has(r, Pair.make(a, b))}
  Set.has(Relation.image_of(r, a), b) <==> Relation.has(r, a, b));
axiom (forall<Left, Right> r: Set (Pair Left Right), a: Left :: {Set.is_finite(Relation.image_of(r, a))} Set.is_finite(r) ==> Set.is_finite(Relation.image_of(r, a)));

function Relation.image<Left, Right>(r: Set (Pair Left Right), s: Set Left): Set Right;
axiom (forall<Left, Right> r: Set (Pair Left Right), s: Set Left, b: Right :: {Set.has(Relation.image(r, s), b)}
  Set.has(Relation.image(r, s), b) <==> (exists a: Left :: {Set.has(s, a)} Set.has(s, a) && Relation.has(r, a, b)));
axiom (forall<Left, Right> r: Set (Pair Left Right), s: Set Left, a: Left, b: Right :: {Relation.image(r, s), Set.has(r, Pair.make(a, b))}
  Set.has(s, a) && Relation.has(r, a, b) ==> Set.has(Relation.image(r, s), b));
axiom (forall<Left, Right> r: Set (Pair Left Right), s: Set Left :: {Set.is_finite(Relation.image(r, s))} Set.is_finite(r) ==> Set.is_finite(Relation.image(r, s)));

function Relation.domain<Left, Right>(r: Set (Pair Left Right)): Set Left;
axiom (forall<Left, Right> r: Set (Pair Left Right), a: Left :: {Set.has(Relation.domain(r), a)}
  Set.has(Relation.domain(r), a) <==> (exists b: Right :: {Pair.make(a, b)} Relation.has(r, a, b)));
axiom (forall<Left, Right> r: Set (Pair Left Right), a: Left, b: Right :: {Relation.domain(r), Set.has(r, Pair.make(a, b))}
  Relation.has(r, a, b) ==> Set.has(Relation.domain(r), a));

function Relation.inverse<Left, Right>(r: Set (Pair Left Right)): Set (Pair Right Left);
axiom (forall<Left, Right> r: Set (Pair Left Right), p: Pair Right Left :: {Set.has(Relation.inverse(r), p)}
  Set.has(Relation.inverse(r), p) <==> Relation.has(r, Pair.right(p), Pair.left(p)));
axiom (forall<Left, Right> r: Set (Pair Left Right), a: Left, b: Right :: {Relation.inverse(r), Set.has(r, Pair.make(a, b))}
  Relation.has(r, a, b) ==> Relation.has(Relation.inverse(r), b, a));

function {:inline} Relation.range<Left, Right>(r: Set (Pair Left Right)): Set Right { Relation.domain(Relation.inverse(r)) }

function Relation.restricted<Left, Right>(r: Set (Pair Left Right), s: Set Left): Set (Pair Left Right);
axiom (forall<Left, Right> r: Set (Pair Left Right), s: Set Left, p: Pair Left Right :: {Set.has(Relation.restricted(r, s), p)} {Relation.restricted(r, s), Set.has(r, p)}
  Set.has(Relation.restricted(r, s), p) <==> Set.has(r, p) && Set.has(s, Pair.left(p)));

function Relation.complement<Left, Right>(r: Set (Pair Left Right)): Set (Pair Left Right);
axiom (forall<Left, Right> r: Set (Pair Left Right), p: Pair Left Right :: {Set.has(Relation.complement(r), p)} Set.has(Relation.complement(r), p) <==> !Set.has(r, p));

function Relation.identity<Item>(): Set (Pair Item Item);
axiom (forall<Item> p: Pair Item Item :: {Set.has(Relation.identity(): Set (Pair Item Item), p)}
  Set.has(Relation.identity(): Set (Pair Item Item), p) <==> Pair.left(p) == Pair.right(p));

function {:inline} Relation.is_identity<Item>(r: Set (Pair Item Item)): bool { Set.equal(r, Relation.identity(): Set (Pair Item Item)) }

function Relation.reflexive<Item>(r: Set (Pair Item Item)): bool;
axiom (forall<Item> r: Set (Pair Item Item) :: {Relation.reflexive(r)}
  Relation.reflexive(r) <==> (forall x: Item :: {Pair.make(x, x)} {Relation.image_of(r, x)} Relation.has(r, x, x)));

function Relation.irreflexive<Item>(r: Set (Pair Item Item)): bool;
axiom (forall<Item> r: Set (Pair Item Item) :: {Relation.irreflexive(r)}
  Relation.irreflexive(r) <==> (forall x: Item :: {Pair.make(x, x)} !Relation.has(r, x, x)));

function Relation.symmetric<Item>(r: Set (Pair Item Item)): bool;
axiom (forall<Item> r: Set (Pair Item Item) :: {Relation.symmetric(r)}
  Relation.symmetric(r) <==> (forall x: Item, y: Item :: {Set.has(r, Pair.make(x, y))} Relation.has(r, x, y) ==> Relation.has(r, y, x)));

function Relation.antisymmetric<Item>(r: Set (Pair Item Item)): bool;
axiom (forall<Item> r: Set (Pair Item Item) :: {Relation.antisymmetric(r)}
  Relation.antisymmetric(r) <==> (forall x: Item, y: Item :: {Set.has(r, Pair.make(x, y))} Relation.has(r, x, y) && Relation.has(r, y, x) ==> x == y));

function Relation.transitive<Item>(r: Set (Pair Item Item)): bool;
axiom (forall<Item> r: Set (Pair Item Item) :: {Relation.transitive(r)}
  Relation.transitive(r) <==> (forall x: Item, y: Item, z: Item :: {Set.has(r, Pair.make(x, y)), Set.has(r, Pair.make(y, z))}
    Relation.has(r, x, y) && Relation.has(r, y, z) ==> Relation.has(r, x, z)));

function Relation.total<Item>(r: Set (Pair Item Item)): bool;
axiom (forall<Item> r: Set (Pair Item Item) :: {Relation.total(r)}
  Relation.total(r) <==> (forall x: Item, y: Item :: {Set.has(r, Pair.make(x, y))} Relation.has(r, x, y) || Relation.has(r, y, x)));

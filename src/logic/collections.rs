//! The operations of MML as terms.

use super::{Binder, Extent, Op, Sort, Term, Value};

impl Term {
    pub fn empty(sort: Sort) -> Term {
        Term::raw(Op::Empty, &[], sort)
    }

    pub fn universe(member: Sort) -> Term {
        Term::raw(Op::Universe, &[], member.set())
    }

    pub fn interval_to(self, upper: Term) -> Term {
        Term::raw(Op::Interval, &[self, upper], Sort::Int.set())
    }

    pub fn singleton(self) -> Term {
        Term::empty(self.sort().set()).insert(self)
    }

    pub fn constant(value: &Value, sort: Sort) -> Term {
        let key = |key| Term::constant(key, sort.key());
        let entry = |entry| Term::constant(entry, sort.entry());
        let empty = || Term::empty(sort);
        match value {
            Value::Bool(value) => Term::bool(*value),
            Value::Int(number) => Term::int(*number),
            Value::Real(number) => Term::real(**number),
            Value::Reference(number) => Term::reference(*number),
            Value::Tuple(fields) => {
                let fields = fields.iter().zip(sort.fields());
                Term::tuple(
                    &fields
                        .map(|(v, sort)| Term::constant(v, *sort))
                        .collect::<Vec<_>>(),
                )
            }
            Value::Seq(items) => items.iter().map(entry).fold(empty(), Term::insert),
            Value::Set(members) => members.iter().map(key).fold(empty(), Term::insert),
            Value::Bag(counts) => counts.iter().fold(empty(), |bag, (member, count)| {
                bag.union(key(member).repeated(Term::int(*count)))
            }),
            Value::Map(entries) => entries
                .iter()
                .fold(empty(), |map, (k, v)| map.update(key(k), entry(v))),
        }
    }

    /// The bag that holds this value `count` times.
    pub fn repeated(self, count: Term) -> Term {
        let members = self.singleton().filter(|_| Term::int(0).less_than(count));
        members.bind(Binder::BagOf, |_| count)
    }

    /// Whether this set could be infinite. Such a set has no size, and no least member.
    pub fn may_be_infinite(self) -> bool {
        match self.op() {
            Op::Universe => true,
            Op::Apply(symbol) => symbol.extent() == Extent::Unlimited,
            Op::Bind(_) | Op::Insert | Op::Remove | Op::Difference | Op::Intersection => {
                self.argument(0).may_be_infinite()
            }
            Op::Union | Op::If => self.arguments().into_iter().any(Term::may_be_infinite),
            _ => false,
        }
    }

    fn like(self, op: Op, others: &[Term]) -> Term {
        Term::raw(op, &[&[self], others].concat(), self.sort())
    }

    pub fn insert(self, item: Term) -> Term {
        self.like(Op::Insert, &[item])
    }

    pub fn remove(self, key: Term) -> Term {
        self.like(Op::Remove, &[key])
    }

    pub fn update(self, key: Term, entry: Term) -> Term {
        self.like(Op::Update, &[key, entry])
    }

    pub fn union(self, other: Term) -> Term {
        self.like(Op::Union, &[other])
    }

    /// A finite operand goes first, where it is the one to be enumerated.
    pub fn intersection(self, other: Term) -> Term {
        match (self.may_be_infinite(), other.may_be_infinite()) {
            (false, false) => self.like(Op::Intersection, &[other]),
            (true, false) => other.filter(|member| self.has(member)),
            (_, true) => self.filter(|member| other.has(member)),
        }
    }

    pub fn difference(self, other: Term) -> Term {
        if other.may_be_infinite() {
            return self.filter(|member| !other.has(member));
        }
        self.like(Op::Difference, &[other])
    }

    pub fn restrict(self, keys: Term) -> Term {
        self.like(Op::Restrict, &[keys])
    }

    pub fn slice(self, lower: Term, upper: Term) -> Term {
        self.like(Op::Slice, &[lower, upper])
    }

    pub fn front(self, upper: Term) -> Term {
        self.slice(Term::int(1), upper)
    }

    pub fn tail(self, lower: Term) -> Term {
        self.slice(lower, self.size())
    }

    pub fn is_subset_of(self, other: Term) -> Term {
        Term::raw(Op::Subset, &[self, other], Sort::Bool)
    }

    /// Membership in a set.
    pub fn has(self, member: Term) -> Term {
        match self.op() {
            Op::Universe => Term::bool(true),
            Op::Empty => Term::bool(false),
            Op::Interval => member.is_between(self.argument(0), self.argument(1)),
            Op::Insert => member.equals(self.argument(1)) | self.argument(0).has(member),
            Op::Bind(Binder::Filter) => self.argument(0).has(member) & self.body_at(member),
            _ => Term::raw(Op::Member, &[self, member], Sort::Bool),
        }
    }

    pub fn is_empty(self) -> Term {
        match self.op() {
            Op::Domain => self.argument(0).is_empty(),
            _ => self.equals(Term::empty(self.sort())),
        }
    }

    pub fn size(self) -> Term {
        match self.op() {
            Op::Bind(Binder::Filter) => self.as_occurrences().unwrap_or_else(|| self.known_size()),
            Op::Bind(Binder::Image) if self.keeps_members_apart() => self.argument(0).size(),
            _ => self.known_size(),
        }
    }

    pub(super) fn known_size(self) -> Term {
        match (self.op(), self.sort()) {
            (Op::Empty, _) => Term::int(0),
            (Op::ToBag, _) => self.argument(0).known_size(),
            (Op::Insert, Sort::Seq(_) | Sort::Bag(_)) => self.argument(0).known_size() + 1,
            (Op::Update, Sort::Seq(_)) => self.argument(0).known_size(),
            (Op::Domain, _) if !matches!(self.argument(0).sort(), Sort::Bag(_)) => {
                self.argument(0).known_size()
            }
            _ => Term::raw(Op::Size, &[self], Sort::Int),
        }
    }

    /// Recognises the number of keys at which a sequence or map holds one value.
    fn as_occurrences(self) -> Option<Term> {
        let key = Term::variable(self.sort().key());
        let condition = self.body_at(key);
        condition.arguments().into_iter().find_map(|entry| {
            let value = condition
                .other_side(entry)
                .filter(|value| !value.depends_on(key))?;
            let collection = (entry.op() == Op::At && entry.argument(1) == key)
                .then(|| entry.argument(0))
                .filter(|collection| !matches!(collection.sort(), Sort::Bag(_)))?;
            (collection.domain() == self.argument(0)).then(|| collection.to_bag().at(value))
        })
    }

    fn keeps_members_apart(self) -> bool {
        let source = Term::variable(self.argument(0).sort().key());
        let image = self.body_at(source);
        image.op() == Op::Tuple && image.arguments().contains(&source)
    }

    pub fn at(self, key: Term) -> Term {
        Term::raw(Op::At, &[self, key], self.sort().entry())
    }

    pub fn domain(self) -> Term {
        match self.sort() {
            Sort::Seq(_) => Term::int(1).interval_to(self.size()),
            sort => Term::raw(Op::Domain, &[self], sort.key().set()),
        }
    }

    pub fn range(self) -> Term {
        Term::raw(Op::Range, &[self], self.sort().entry().set())
    }

    /// The entries of a sequence or map, or the members of a set, with their multiplicities.
    pub fn to_bag(self) -> Term {
        let member = match self.sort() {
            Sort::Set(member) => *member,
            sort => sort.entry(),
        };
        Term::raw(Op::ToBag, &[self], member.bag())
    }

    pub fn minimum(self) -> Term {
        Term::raw(Op::Minimum, &[self], Sort::Int)
    }

    pub fn maximum(self) -> Term {
        Term::raw(Op::Maximum, &[self], Sort::Int)
    }

    pub fn nth(self, position: Term) -> Term {
        match position.as_int() {
            Some(1) => self.minimum(),
            _ => Term::raw(Op::Nth, &[self, position], Sort::Int),
        }
    }

    /// The key-entry pairs of a sequence, map or bag.
    pub fn graph(self) -> Term {
        self.domain().image(|key| Term::tuple(&[key, self.at(key)]))
    }

    /// This set of pairs, with each pair reversed.
    pub fn inverse(self) -> Term {
        let swapped = |pair: Term| Term::tuple(&[pair.field(1), pair.field(0)]);
        if !self.may_be_infinite() {
            return self.image(swapped);
        }
        let fields = self.sort().key().fields();
        Term::universe(Sort::tuple(&[fields[1], fields[0]])).filter(|pair| self.has(swapped(pair)))
    }

    /// What this set of pairs relates `left` to.
    pub fn image_of(self, left: Term) -> Term {
        if self.may_be_infinite() {
            let rights = Term::universe(self.sort().key().fields()[1]);
            return rights.filter(|right| self.has(Term::tuple(&[left, right])));
        }
        self.filter(|pair| pair.field(0).equals(left))
            .image(|pair| pair.field(1))
    }

    /// The items of this sequence at a set of its positions, in order.
    pub fn subsequence(self, positions: Term) -> Term {
        positions
            .size()
            .sequence_of(|position| self.at(positions.nth(position)))
    }
}

//! The encoding for proofs. An unknown collection is a few unknown functions, of any size.

use super::encoding::{Encoding, Progress, Refusal, Source};
use super::lower::{Unknowns, part};
use super::measures::{Measure, relate_bags, sorted_permutations};
use super::solver::Effort;
use super::triggers::{can_be_matched, quantified};
use crate::logic::{Binder, Op, Sort, Stage, Symbol, Term, TermMap};

/// Pairs grow with the square of this.
const MAX_PAIRED_MEASURES: usize = 14;

pub(super) fn encode(formulas: &[Term], effort: Effort) -> Result<Vec<Term>, Refusal> {
    let mut encoder = Pointwise {
        progress: Progress::new(effort),
        effort,
        measures: Vec::new(),
        tallied: Vec::new(),
        numbered_sorts: Vec::new(),
    };
    let mut encoded = encoder.encode_all(&without_lone_arguments(formulas));
    if effort.has_lemmas() {
        encoder.relate_measures();
        encoded.extend(encoder.encode_all(&[]));
    }
    encoder.progress.refusal.map_or(Ok(encoded), Err)
}

/// A function of collections that is applied at one point only is a constant, and its arguments need no numbers.
fn without_lone_arguments(formulas: &[Term]) -> Vec<Term> {
    let points = Vec::from_iter(
        Term::subterms(formulas.iter().copied()).filter(|it| it.is_function_of_collection()),
    );
    let is_lone = |point: &&Term| {
        point.is_ground()
            && points
                .iter()
                .all(|it| it == *point || it.op() != point.op())
    };
    let constants = points
        .iter()
        .filter(is_lone)
        .filter_map(|point| Some((*point, Term::apply(point.symbol()?, &[]))));
    let mut replacements = TermMap::from_iter(constants);
    if replacements.is_empty() {
        return formulas.to_vec();
    }
    formulas
        .iter()
        .map(|formula| formula.replaced(&mut replacements))
        .collect()
}

struct Pointwise {
    progress: Progress,
    effort: Effort,
    measures: Vec<Measure>,
    /// Sequences and maps whose occurrences are counted.
    tallied: Vec<Term>,
    numbered_sorts: Vec<Sort>,
}

/// Collections of a sort are numbered one to one. These say which numbers are taken, and by what.
fn is_taken(number: Term, sort: Sort) -> Term {
    let name = format!("taken {:?}", sort.erased());
    Term::apply(Symbol::new(&name, Sort::Bool, Stage::Given), &[number])
}

fn numbered(number: Term, sort: Sort) -> Term {
    Term::apply(
        Symbol::new("numbered", sort.erased(), Stage::Given),
        &[number],
    )
}

fn number_of(collection: Term) -> Option<Term> {
    let number = collection.arguments().first().copied()?;
    (collection == numbered(number, collection.sort())).then_some(number)
}

/// A value of any sort, made of scalar variables.
pub(super) fn arbitrary(sort: Sort) -> Source {
    match sort {
        Sort::Tuple(fields) => {
            let fields: Vec<Source> = fields.iter().copied().map(arbitrary).collect();
            Source {
                variables: fields
                    .iter()
                    .flat_map(|field| field.variables.clone())
                    .collect(),
                guard: Term::all(fields.iter().map(|field| field.guard)),
                member: Term::tuple(&fields.iter().map(|field| field.member).collect::<Vec<_>>()),
            }
        }
        _ if sort.is_scalar() => {
            let member = Term::variable(sort);
            Source {
                variables: vec![member],
                guard: Term::bool(true),
                member,
            }
        }
        _ => {
            let number = Term::variable(Sort::Int);
            let (guard, member) = (is_taken(number, sort), numbered(number, sort));
            Source {
                variables: vec![number],
                guard,
                member,
            }
        }
    }
}

impl Pointwise {
    fn note_numbering(&mut self, sort: Sort) {
        if self.numbered_sorts.contains(&sort.erased()) {
            return;
        }
        self.numbered_sorts.push(sort.erased());
        let (a, b) = (arbitrary(sort), arbitrary(sort));
        let same_content = super::lower::equal(a.member, b.member);
        let same_number = a.variables[0].equals(b.variables[0]);
        self.progress
            .assume((a.guard & b.guard & same_content).implies(same_number));
    }

    fn add_measure(&mut self, measure: Measure) {
        for lemma in measure.lemmas(&mut self.progress) {
            self.progress.assume(lemma);
        }
        self.measures.push(measure);
    }

    /// Makes a collection whose size has a rule of its own available for comparison with others.
    fn note_known_size(&mut self, collection: Term) {
        let is_new = self
            .measures
            .iter()
            .all(|measure| measure.collection != collection);
        if is_new && collection.is_ground() && !collection.may_be_infinite() {
            self.measures.push(Measure {
                collection,
                total: collection.size(),
                is_unknown: false,
            });
        }
    }

    fn relate_measures(&mut self) {
        let mut measures = std::mem::take(&mut self.measures);
        measures.sort_by_key(|measure| !measure.is_unknown);
        measures.truncate(MAX_PAIRED_MEASURES);
        for (position, first) in measures.iter().enumerate() {
            for lemma in measures[..position]
                .iter()
                .flat_map(|second| first.compared_with(second))
            {
                self.progress.assume(lemma);
            }
        }
        for (position, first) in self.tallied.iter().enumerate() {
            for second in &self.tallied[..position] {
                self.progress
                    .lemmas
                    .extend(sorted_permutations(*first, *second));
            }
        }
    }
}

impl Unknowns for Pointwise {
    fn lowered(&mut self) -> &mut TermMap<Term> {
        &mut self.progress.lowered
    }

    fn spell_out(&mut self, unknown: Term) -> Term {
        let sort = unknown.sort();
        let entry = |key: Term| part(unknown, "at", sort.entry(), &[key]);
        let keys = || Term::universe(sort.key()).filter(|x| part(unknown, "has", Sort::Bool, &[x]));
        match sort {
            Sort::Seq(_) => part(unknown, "length", Sort::Int, &[]).sequence_of(entry),
            Sort::Map(..) => keys().bind(Binder::MapOf, entry),
            Sort::Bag(_) => {
                let is_member = |x| Term::int(0).less_than(entry(x));
                Term::universe(sort.key())
                    .filter(is_member)
                    .bind(Binder::BagOf, entry)
            }
            _ => keys(),
        }
    }
}

impl Encoding for Pointwise {
    fn progress(&mut self) -> &mut Progress {
        &mut self.progress
    }

    fn enumerate(&mut self, set: Term) -> Vec<Source> {
        let sort = set.sort().key();
        if !sort.is_scalar() && !matches!(sort, Sort::Tuple(_)) {
            self.note_numbering(sort);
        }
        let mut source = arbitrary(sort);
        source.guard = source.guard & set.has(source.member);
        vec![source]
    }

    fn quantify(&mut self, variables: &[Term], formula: Term) -> Term {
        quantified(variables, formula)
    }

    fn count(&mut self, collection: Term) -> Term {
        let (total, is_new) = self.progress.name("size", collection, Sort::Int);
        if is_new {
            self.add_measure(Measure {
                collection,
                total,
                is_unknown: true,
            });
        }
        total
    }

    fn count_occurrences(&mut self, collection: Term, value: Term) -> Term {
        let any = arbitrary(collection.sort().entry());
        let places = collection
            .domain()
            .filter(|key| collection.at(key).equals(any.member));
        let (total, is_new) = self.progress.name("occurrences", places, Sort::Int);
        if is_new {
            self.add_measure(Measure {
                collection: places,
                total,
                is_unknown: true,
            });
            let occurs = |key| Term::int(1).at_most(collection.to_bag().at(collection.at(key)));
            self.progress.assume(collection.domain().for_all(occurs));
            self.progress
                .assume(any.guard.implies(total.at_most(collection.size())));
            self.tallied
                .extend(collection.is_ground().then_some(collection));
        }
        let mut keys = Vec::new();
        self.flatten(value, &mut keys);
        total.substitute(&any.variables, &keys)
    }

    fn identify(&mut self, collection: Term) -> Term {
        if let Some(number) = number_of(collection) {
            return self.scalar(number);
        }
        let sort = collection.sort();
        self.note_numbering(sort);
        let (number, is_new) = self.progress.name("number", collection, Sort::Int);
        if is_new {
            let has_content = numbered(number, sort).equals(collection);
            self.progress.assume(is_taken(number, sort) & has_content);
        }
        number
    }

    /// A conditional may not stand in a pattern, so it gets a name.
    fn as_argument(&mut self, scalar: Term) -> Term {
        if !scalar.is_ground() || can_be_matched(scalar) {
            return scalar;
        }
        let (name, is_new) = self.progress.name("case", scalar, scalar.sort());
        if is_new {
            self.progress.assume(name.equals(scalar));
        }
        name
    }

    fn intercept(&mut self, term: Term) -> Option<Term> {
        let is_basic = !self.effort.has_lemmas();
        match (term.op(), term.arguments().as_slice()) {
            (Op::Eq, &[left, right]) if matches!(left.sort(), Sort::Bag(_)) => {
                let any = arbitrary(left.sort().key());
                let agree = any
                    .guard
                    .implies(left.at(any.member).equals(right.at(any.member)));
                let equal = agree.generalised(&any.variables);
                self.progress
                    .assume(equal.implies(relate_bags(left, right)));
                Some(equal)
            }
            (Op::Eq, &[left, right]) if !left.sort().is_scalar() => {
                if let (Sort::Set(_), false) = (left.sort(), is_basic) {
                    self.note_known_size(left);
                    self.note_known_size(right);
                }
                Some(number_of(left)?.equals(number_of(right)?))
            }
            (op @ (Op::Mul | Op::Div), &[left, right])
                if is_basic && left.stages() != Default::default() && right.as_int().is_none() =>
            {
                let unknown = Symbol::new(&format!("{op:?}"), term.sort(), Stage::Given);
                Some(Term::apply(unknown, &[left, right]))
            }
            _ => None,
        }
    }
}

//! Puts a contract together: signature, precondition, postcondition, frame, invariants.

use super::frame::Frame;
use super::postcondition::MENTIONED;
use super::unknowns::QueryKind;
use super::{Env, Needs, Time, Translator, Typed};
use crate::contracts::vocabulary::speaks_of_ownership;
use crate::contracts::walk::note_values;
use crate::contracts::{
    Amendments, Clause, Contract, Dialect, FeatureKind, FrameRule, Observation, Part, Place, Role,
    Subject, Type,
};
use crate::logic::{Stage, Stages, Symbol, Term, TermMap};
use crate::syntax::ast::{Expr, ExprKind};

pub(in crate::contracts) fn contract<'l>(
    subject: Subject<'l>,
    rule: FrameRule,
    amendments: Amendments<'l>,
) -> Contract<'l> {
    let library = subject.library;
    let ty = library.own_type(subject.class);
    let current = Typed::new(constant("Current", &ty, Stage::Given), ty);
    let translator = Translator {
        library,
        subject,
        amendments,
        paths: [(current.term, "Current".to_owned())].into_iter().collect(),
        current,
        needs: Needs::none(),
        scope: Vec::new(),
        facts: Vec::new(),
        known_facts: Default::default(),
        axioms: Vec::new(),
        coverage: Vec::new(),
        omissions: Vec::new(),
        warnings: Vec::new(),
        partial_operations: Vec::new(),
        hidden: Vec::new(),
        closures: Vec::new(),
        calls: Default::default(),
        heap: Default::default(),
        mentions: Default::default(),
        view_names: Vec::new(),
        reads: Default::default(),
        called: Default::default(),
        steps: 0,
        nested_creations: 0,
        time: Time::Before,
    };
    translator.assemble(rule)
}

pub(super) fn constant(name: &str, ty: &Type, stage: Stage) -> Term {
    let symbol = Symbol::new(name, ty.sort(), stage);
    let may_be_infinite = matches!(ty, Type::Set(_, nature) if *nature != crate::contracts::types::SetNature::Finite)
        && ty.sort().key().can_be_enumerated();
    Term::apply(
        if may_be_infinite {
            symbol.with_extent(crate::logic::Extent::Unlimited)
        } else {
            symbol
        },
        &[],
    )
}

impl<'l> Translator<'l> {
    fn assemble(mut self, rule: FrameRule) -> Contract<'l> {
        let subject = self.subject;
        self.note_gaps();
        let arguments = self.arguments();
        let result = self.result();
        let is_pure = subject.kind == FeatureKind::Query;
        let changes_state = !is_pure
            || result
                .as_ref()
                .is_some_and(|result| self.is_value_bound(&result.ty));
        let time = if changes_state {
            Time::After
        } else {
            Time::Unchanged
        };

        let current = self.current.clone();
        let mut still_allowed = Term::bool(true);
        self.reach(&current, Time::Before);
        let preconditions = self.preconditions(&arguments, Time::Before);
        self.add_invariants();
        self.reach(&current, time);
        let changed_texts = self.changed_texts(&arguments);
        let mut envs = self.postcondition_envs(&arguments, &changed_texts, result.as_ref(), time);
        let ensured = self.postconditions(&mut envs);
        if is_pure && changes_state {
            // The query's own state is the one after, where the precondition must hold as well.
            let again = self.preconditions(&arguments, Time::After);
            let holds =
                |clauses: &Vec<Clause>| Term::all(clauses.iter().map(|clause| clause.holds));
            still_allowed = Term::any(again.iter().map(holds));
        }
        envs.last_mut()
            .into_iter()
            .for_each(|env| self.read_also(env));
        let mut results = Vec::new();
        result
            .iter()
            .for_each(|result| self.observe_result("Result".into(), result, &mut results));
        self.add_invariants();

        let mut frame = Frame::default();
        let has_modify_clause = !is_pure && self.apply_modify_clauses(&mut frame, &arguments);
        if !is_pure {
            self.release_by_default(&mut frame, &ensured, rule, has_modify_clause);
        }
        let mut outcome = self.observe_changes(&frame);
        outcome.extend(changed_texts.iter().flatten().map(|text| Observation {
            path: self.paths[&text.term].clone(),
            term: text.term,
            ty: Type::TEXT,
            is_present: Term::bool(true),
            role: Role::Released {
                reason: MENTIONED.into(),
            },
        }));
        outcome.extend(results);
        if changes_state {
            self.reach_both_states();
        }
        let before = self.observe_before(&arguments);
        self.settle(&frame, changes_state);

        let unlinked = self.facts.len();
        let mut result_link = result
            .as_ref()
            .filter(|_| is_pure)
            .map_or(Vec::new(), |result| self.link(result, &arguments, time));
        if self.heap.has_news() {
            self.settle(&frame, changes_state);
        }
        result_link.extend(self.facts.drain(unlinked..).map(|fact| fact.holds));
        result_link.push(still_allowed);
        self.close_heap();
        self.coverage.push(self.needs.covered);
        self.coverage.retain(|condition| !condition.is_true());
        let probes = self.probes(envs.last_mut());

        let unchanged = self.unchanged_opaque_views(&frame);
        let is_after = |fact: &crate::contracts::Fact| {
            fact.holds
                .stages()
                .meets(Stages::starting_at(Stage::Outcome))
        };
        let objects = self.heap.reached.iter().map(|reached| reached.object.term);
        let objects = [current.term]
            .into_iter()
            .chain(arguments.iter().map(|a| a.term))
            .chain(objects);
        let objects = objects.filter(|term| term.sort() == crate::logic::Sort::Object);
        let objects = objects
            .filter_map(|term| Some((self.paths.get(&term)?.clone(), term)))
            .collect();
        let mut contract = Contract {
            subject,
            before,
            outcome,
            hidden: self.hidden,
            objects,
            axioms: self.axioms,
            facts_before: Vec::new(),
            facts_after: self.facts,
            preconditions,
            postconditions: ensured.clauses,
            result_link,
            coverage: self.coverage,
            omissions: self.omissions,
            warnings: self.warnings,
            assumes_termination: self.calls.assumes_termination,
            result: result.map(|result| result.term),
            poorer_model: ensured.poorer_model,
            probes,
        };
        if changes_state && !unchanged.is_empty() {
            let keep =
                |symbol: Symbol| match unchanged.iter().any(|view| symbol.name().starts_with(view))
                {
                    true => symbol.before_the_call(),
                    false => symbol,
                };
            let mut done = TermMap::default();
            contract.map_terms(|term| term.renamed(Stage::Outcome.into(), &keep, &mut done));
        }
        (contract.facts_after, contract.facts_before) =
            contract.facts_after.iter().partition(|fact| is_after(fact));
        contract
    }

    /// Adds all that is known of the objects reached so far.
    fn settle(&mut self, frame: &Frame, changes_state: bool) {
        self.add_invariants();
        self.link_views();
        self.answer_type_tests();
        self.add_invariants();
        if changes_state {
            self.add_frame_facts(frame);
        }
    }

    fn note_gaps(&mut self) {
        let (library, subject) = (self.library, self.subject);
        let syntaxes = || {
            subject
                .feature
                .declarations
                .iter()
                .map(|d| library.syntax(*d))
        };
        if syntaxes().any(|syntax| syntax.is_damaged) {
            self.omit_gap(
                Part::Question,
                (subject.place(), "part of the feature could not be parsed"),
            );
        }
        let model = library.model(subject.class);
        for (text, entry) in &model.faults {
            let reason = format!(
                "the model note names `{}`, which is not a query without arguments",
                entry.name
            );
            self.omit(
                Part::Question,
                library.text(*text).place(entry.span),
                reason.into(),
            );
        }
        // A plain `require` or `ensure` shows that no unknown parent has the feature.
        let first = library.syntax(subject.feature.declarations[0]);
        let is_new = [&first.require, &first.ensure]
            .into_iter()
            .flatten()
            .any(|part| !part.extends_inherited);
        let has_own_model = note_values(&library.own_text(subject.class).ast.notes, "model")
            .next()
            .is_some();
        let part = if is_new && has_own_model {
            Part::Assumption
        } else {
            Part::Question
        };
        self.gaps(subject.class)
            .for_each(|gap| self.omit_gap(part, gap));
    }

    fn arguments(&mut self) -> Vec<Typed> {
        let (library, feature) = (self.library, self.subject.feature);
        let current = self.current.clone();
        self.add_fact(None, current.term.is_attached());
        let is_creation = self.subject.kind == FeatureKind::Creation;
        self.heap.unborn = is_creation.then_some(current.term);
        // AutoProof requires arguments to be wrapped, and so attached, unless told otherwise.
        let is_implicit = library.class(feature.version.class).dialect == Dialect::AutoProof
            && !library
                .noted(feature, "explicit")
                .any(|(_, what)| what.name == "contracts");
        let mut arguments = Vec::new();
        for (position, formal) in library.syntax(feature.version).arguments.iter().enumerate() {
            let mut declared =
                library.resolve(&formal.ty, library.scope_of(feature.version, &current.ty));
            declared.is_attached |=
                is_implicit && formal.ty.mark.is_none() && matches!(declared.ty, Type::Object(_));
            let term = constant(
                &format!("argument{}", position + 1),
                &declared.ty,
                Stage::Given,
            );
            let argument = Typed::declared(term, declared);
            self.paths.insert(term, formal.name.name.to_string());
            self.add_fact(None, self.well_typed(&argument));
            if is_creation && term.sort() == crate::logic::Sort::Object {
                self.add_fact(None, !term.equals(current.term));
            }
            self.heap
                .named
                .extend(matches!(argument.ty, Type::Object(_)).then(|| argument.clone()));
            arguments.push(argument);
        }
        arguments
    }

    fn result(&mut self) -> Option<Typed> {
        let declared = self
            .library
            .result_type(self.subject.feature, &self.current.ty)?;
        let result = Typed::declared(constant("Result", &declared.ty, Stage::Outcome), declared);
        self.paths.insert(result.term, "Result".into());
        self.add_fact(None, self.well_typed(&result));
        Some(result)
    }

    pub(super) fn clause(
        &mut self,
        expr: &'l Expr,
        place: Place<'l>,
        env: &mut Env<'l>,
    ) -> Option<Clause<'l>> {
        self.partial_operations.clear();
        let is_standard =
            self.library.is_standard(env.written_in) && env.written_in != self.subject.class;
        let is_of_ownership = self.dialect(env) == Dialect::AutoProof && speaks_of_ownership(expr);
        let (value, needs) = match self.apart(|this| this.formula(expr, env)) {
            Ok(translated) => translated,
            Err(failure) => {
                self.omit(
                    if is_standard {
                        Part::Assumption
                    } else {
                        Part::Assertion
                    },
                    place,
                    failure,
                );
                return None;
            }
        };
        self.needs.covered = self.needs.covered & needs.covered;
        let partial_operations = std::mem::take(&mut self.partial_operations);
        let guard = match &expr.kind {
            ExprKind::Binary { operator, left, .. } if operator.text() == "implies" => {
                let guard = self.apart(|this| this.formula(left, env)).ok();
                guard.map(|(guard, _)| (place.at(left.span), guard))
            }
            _ => None,
        };
        Some(Clause {
            place,
            holds: needs.defined & value,
            is_standard,
            is_of_ownership,
            guard,
            partial_operations,
        })
    }

    fn preconditions(&mut self, arguments: &[Typed], time: Time) -> Vec<Vec<Clause<'l>>> {
        let mut alternatives = Vec::new();
        for (declaration, written) in self.alternatives(self.subject.feature) {
            let mut env = self.env_of(declaration, &self.current, arguments, time);
            let mut clauses = Vec::new();
            for clause in written {
                if !self.is_directive(&clause.expr, &env) {
                    clauses.extend(self.clause(
                        &clause.expr,
                        env.text.clause_place(clause),
                        &mut env,
                    ));
                }
            }
            alternatives.push(clauses);
        }
        alternatives
    }

    /// That `Result` is the value of the query itself.
    fn link(&mut self, result: &Typed, arguments: &[Typed], time: Time) -> Vec<Term> {
        let Subject { class, feature, .. } = self.subject;
        let attempt = self.apart(|this| {
            let call = this.prepare(
                this.current.clone(),
                class,
                feature,
                arguments.to_vec(),
                time,
            )?;
            let is_known =
                call.kind == QueryKind::Model || this.is_defined_by_text(feature, &result.ty);
            let is_spoken_of = match call.kind {
                // Its symbol is shared by all states, which would beg the question.
                QueryKind::Stateless => this.called.contains(&call.unknown.term),
                _ => call
                    .unknown
                    .term
                    .symbol()
                    .is_some_and(|symbol| this.calls.has_met(symbol)),
            };
            if !is_known && !is_spoken_of {
                return Ok(Term::bool(true));
            }
            let value = this.value_of(&call)?;
            Ok(result.term.equals(value.term))
        });
        match attempt {
            Ok((link, needs)) => {
                self.needs.covered = self.needs.covered & needs.covered;
                vec![needs.defined.implies(link)]
            }
            Err(failure) => {
                self.omit(Part::Assumption, self.subject.place(), failure);
                Vec::new()
            }
        }
    }
}

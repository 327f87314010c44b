//! Shows a typed tree, for snapshots and the trace log.

use super::{
    Agent, AgentRoutine, Call, Callee, Checked, Choice, Clause, Contract, Creation, Creator, Expr,
    ExprKind, Implementation, Inspect, Instruction, InstructionKind, Iteration, Literal, Slot,
    Target, Variable, Writable,
};
use crate::classes::{FeatureId, Library};

/// A node on a line, with its parts indented below.
struct Printer<'p> {
    library: &'p Library<'p>,
    variables: &'p [Variable],
    text: String,
    depth: usize,
}

fn printed<T>(
    library: &Library,
    checked: &Checked<T>,
    print: impl FnOnce(&mut Printer, &T),
) -> String {
    let mut printer = Printer {
        library,
        variables: &checked.variables,
        text: String::new(),
        depth: 0,
    };
    print(&mut printer, &checked.tree);
    printer.text
}

pub(super) fn contract(library: &Library, checked: &Checked<Contract>) -> String {
    printed(library, checked, |printer, contract| {
        printer.contract(contract)
    })
}

pub(super) fn implementation(library: &Library, checked: &Checked<Implementation>) -> String {
    printed(library, checked, |printer, implementation| {
        printer.implementation(implementation)
    })
}

pub(super) fn invariant(library: &Library, checked: &Checked<Vec<Clause>>) -> String {
    printed(library, checked, |printer, clauses| {
        printer.clauses("invariant", clauses)
    })
}

impl Printer<'_> {
    fn node(&mut self, label: &str, parts: impl FnOnce(&mut Self)) {
        self.text.extend([&"  ".repeat(self.depth), label, "\n"]);
        self.depth += 1;
        parts(self);
        self.depth -= 1;
    }

    fn leaf<'e>(&mut self, label: &str, parts: impl IntoIterator<Item = &'e Expr>) {
        self.node(label, |printer| {
            parts.into_iter().for_each(|part| printer.expression(part))
        });
    }

    fn feature(&self, feature: FeatureId) -> String {
        format!(
            "{}.{}",
            self.library.class(feature.class).name,
            self.library.feature(feature).name
        )
    }

    fn slot(&self, slot: Slot) -> String {
        format!("{}#{}", self.variables[slot.0].name, slot.0)
    }

    fn clauses<'c>(&mut self, keyword: &str, clauses: impl IntoIterator<Item = &'c Clause>) {
        for clause in clauses {
            self.leaf(
                format!("{keyword} {}", clause.tag.as_deref().unwrap_or_default()).trim_end(),
                [&clause.expr],
            );
        }
    }

    fn contract(&mut self, contract: &Contract) {
        self.clauses("require", &contract.precondition);
        for clause in &contract.frame {
            self.node(&format!("modify {:?}", clause.kind), |printer| {
                for entry in &clause.entries {
                    printer.leaf(
                        &entry
                            .query
                            .map_or("all of".to_owned(), |query| printer.feature(query)),
                        [&entry.object],
                    );
                }
            });
        }
        self.clauses("ensure", &contract.postcondition);
    }

    fn implementation(&mut self, implementation: &Implementation) {
        for local in &implementation.locals {
            self.leaf(
                &format!(
                    "local {}: {}",
                    self.slot(*local),
                    self.library.type_name(&self.variables[local.0].ty)
                ),
                [],
            );
        }
        self.compound("do", &implementation.instructions);
        implementation
            .rescue
            .iter()
            .for_each(|rescue| self.compound("rescue", rescue));
    }

    fn compound(&mut self, keyword: &str, instructions: &[Instruction]) {
        if !instructions.is_empty() {
            self.node(keyword, |printer| {
                instructions
                    .iter()
                    .for_each(|instruction| printer.instruction(instruction))
            });
        }
    }

    fn writable(&self, target: Writable) -> String {
        match target {
            Writable::Result => "Result".to_owned(),
            Writable::Variable(slot) => self.slot(slot),
            Writable::Attribute(attribute) => self.feature(attribute),
        }
    }

    fn creation(&self, creation: &Creation) -> String {
        match creation.creator {
            Creator::Procedure(procedure) => format!("create with {}", self.feature(procedure)),
            creator => format!("create with {creator:?}"),
        }
    }

    fn iteration(&mut self, iteration: &Iteration) {
        self.leaf(
            &format!("across as {}", self.slot(iteration.item)),
            [&iteration.domain],
        );
    }

    fn inspect<B>(&mut self, inspect: &Inspect<B>, branch: impl Fn(&mut Self, &str, &B)) {
        self.expression(&inspect.value);
        for (choices, body) in &inspect.branches {
            choices.iter().for_each(|Choice { lower, upper }| {
                self.leaf("when", [lower].into_iter().chain(upper))
            });
            branch(self, "then", body);
        }
        inspect
            .otherwise
            .iter()
            .for_each(|body| branch(self, "else", body));
    }

    fn instruction(&mut self, instruction: &Instruction) {
        match &instruction.kind {
            InstructionKind::Assign(target, value) => {
                self.leaf(&format!("{} :=", self.writable(*target)), [value])
            }
            InstructionKind::AssignAttempt(target, ty, value) => self.leaf(
                &format!(
                    "{} ?= {}",
                    self.writable(*target),
                    self.library.type_name(ty)
                ),
                [value],
            ),
            InstructionKind::AssignField {
                tuple,
                position,
                value,
            } => self.leaf(&format!("field {position} :="), [tuple, value]),
            InstructionKind::Create(target, creation) => self.leaf(
                &format!("{} {}", self.writable(*target), self.creation(creation)),
                &creation.arguments,
            ),
            InstructionKind::Call(call) => self.expression(call),
            InstructionKind::Hint => self.leaf("hint", []),
            InstructionKind::Retry => self.leaf("retry", []),
            InstructionKind::If {
                branches,
                otherwise,
            } => {
                for (condition, body) in branches {
                    self.leaf("if", [condition]);
                    self.compound("then", body);
                }
                self.compound("else", otherwise);
            }
            InstructionKind::Inspect(inspect) => self.node("inspect", |printer| {
                printer.inspect(inspect, |printer, keyword, body| {
                    printer.compound(keyword, body)
                })
            }),
            InstructionKind::Loop(repeated) => self.node("loop", |printer| {
                repeated
                    .iteration
                    .iter()
                    .for_each(|iteration| printer.iteration(iteration));
                printer.compound("from", &repeated.initialization);
                printer.clauses("invariant", &repeated.invariant);
                repeated
                    .exit
                    .iter()
                    .for_each(|exit| printer.leaf("until", [exit]));
                printer.compound("body", &repeated.body);
                printer.clauses("variant", &repeated.variant);
            }),
            InstructionKind::Check { clauses, then } => {
                self.clauses("check", clauses);
                then.iter().for_each(|body| self.compound("then", body));
            }
            InstructionKind::Debug(body) => self.compound("debug", body),
            InstructionKind::Separate { arguments, body } => {
                arguments.iter().for_each(|(slot, value)| {
                    self.leaf(&format!("separate {}", self.slot(*slot)), [value])
                });
                self.compound("do", body);
            }
        }
    }

    fn call(&self, call: &Call) -> String {
        let callee = match call.callee {
            Callee::Feature(feature) => self.feature(feature),
            Callee::Precursor(feature) => format!("Precursor {}", self.feature(feature)),
            Callee::MmlCommand(operation) => format!("MML command {operation:?}"),
            Callee::Mml(operation) => format!("MML {operation:?}"),
            Callee::Intrinsic(intrinsic) => format!("{intrinsic:?}"),
        };
        match &call.target {
            Target::Current => format!("{callee}, unqualified"),
            Target::Value(_) => callee,
            Target::Type(written) => {
                format!("{callee}, of {{{}}}", self.library.type_name(&written.ty))
            }
        }
    }

    fn agent(&mut self, agent: &Agent) {
        agent
            .closed
            .iter()
            .for_each(|(slot, value)| self.leaf(&format!("closed {}", self.slot(*slot)), [value]));
        agent
            .open
            .iter()
            .for_each(|(slot, _)| self.leaf(&format!("open {}", self.slot(*slot)), []));
        match &agent.routine {
            AgentRoutine::Call(call) => self.expression(call),
            AgentRoutine::Inline(routine) => {
                self.contract(&routine.0);
                self.implementation(&routine.1);
            }
        }
    }

    fn label(&self, expr: &Expr) -> String {
        match &expr.kind {
            ExprKind::Literal(Literal::Integer(number)) => number.to_string(),
            ExprKind::Literal(literal) => format!("{literal:?}"),
            ExprKind::Current => "Current".to_owned(),
            ExprKind::Result => "Result".to_owned(),
            ExprKind::Variable(slot) => self.slot(*slot),
            ExprKind::Cursor(slot, query) => format!("{query:?} of {}", self.slot(*slot)),
            ExprKind::Call(call) => self.call(call),
            ExprKind::Old(_) => "old".to_owned(),
            ExprKind::Logic(connective, _) => format!("{connective:?}"),
            ExprKind::Equal(equality, _) => format!("Equal by {equality:?}"),
            ExprKind::Convert(
                super::Conversion::Procedure(feature) | super::Conversion::Query(feature),
                _,
            ) => format!("convert by {}", self.feature(*feature)),
            ExprKind::Convert(conversion, _) => format!("convert {conversion:?}"),
            ExprKind::Tuple(_) => "tuple".to_owned(),
            ExprKind::Array(_) => "array".to_owned(),
            ExprKind::Create(creation) => self.creation(creation),
            ExprKind::ObjectTest(test) => {
                let ty = test.ty.as_ref().map_or(String::new(), |written| {
                    format!(" {{{}}}", self.library.type_name(&written.ty))
                });
                format!(
                    "attached{ty}{}",
                    test.local
                        .map_or(String::new(), |local| format!(" as {}", self.slot(local)))
                )
            }
            ExprKind::If(_) => "if".to_owned(),
            ExprKind::Inspect(_) => "inspect".to_owned(),
            ExprKind::Quantifier(quantifier) => if quantifier.is_universal {
                "all"
            } else {
                "some"
            }
            .to_owned(),
            ExprKind::Agent(_) => "agent".to_owned(),
            ExprKind::TypeObject(_) => "type".to_owned(),
            ExprKind::Error(error) => format!("ERROR {}", error.reason),
        }
    }

    fn expression(&mut self, expr: &Expr) {
        self.node(
            &format!("{}: {}", self.label(expr), self.library.type_name(&expr.ty)),
            |printer| match &expr.kind {
                ExprKind::Agent(agent) => printer.agent(agent),
                ExprKind::Inspect(inspect) => printer
                    .inspect(inspect, |printer, keyword, value| {
                        printer.leaf(keyword, [value])
                    }),
                ExprKind::Quantifier(quantifier) => {
                    printer.iteration(&quantifier.iteration);
                    printer.clauses("invariant", &quantifier.invariant);
                    quantifier
                        .exit
                        .iter()
                        .for_each(|exit| printer.leaf("until", [exit]));
                    printer.expression(&quantifier.body);
                    printer.clauses("variant", &quantifier.variant);
                }
                _ => expr
                    .children()
                    .into_iter()
                    .for_each(|child| printer.expression(child)),
            },
        );
    }
}

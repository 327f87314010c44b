//! States side by side, cut down to what matters.

use crate::queries::{Binding, Disagreement, Shown, State, TwoOutcomes};

pub struct Table {
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
}

pub struct Column {
    pub title: &'static str,
    pub state: State,
    /// Whether it is one of the two columns between which rows differ.
    pub is_compared: bool,
}

pub struct Row {
    pub path: String,
    pub differs: bool,
}

impl Column {
    fn new(title: &'static str, state: &State) -> Self {
        Self {
            title,
            state: state.clone(),
            is_compared: false,
        }
    }

    fn compared(self) -> Self {
        Self {
            is_compared: true,
            ..self
        }
    }

    pub fn value(&self, path: &str) -> Option<&Shown> {
        self.state
            .0
            .iter()
            .find(|binding| binding.path == path)
            .map(|binding| &binding.value)
    }
}

impl Table {
    pub fn call(before: &State, outcome: Option<&State>) -> Self {
        let after = outcome.map(|outcome| Column::new("after", outcome));
        Self::new(
            std::iter::once(Column::new("before", before))
                .chain(after)
                .collect(),
            &[],
        )
    }

    pub fn outcomes(witness: &TwoOutcomes) -> Self {
        let [first, second] = &witness.outcomes;
        let columns = vec![
            Column::new("before", &witness.before),
            Column::new("one outcome", first).compared(),
            Column::new("another", second).compared(),
        ];
        Self::new(columns, &witness.differs)
    }

    pub fn disagreement(witness: &Disagreement) -> Self {
        let is_in_outcome =
            |path: &str| witness.outcome.0.iter().any(|binding| binding.path == path);
        let before = witness.before.0.iter().map(|binding| match &binding.path {
            path if is_in_outcome(path) => Binding {
                path: format!("old {path}"),
                ..binding.clone()
            },
            _ => binding.clone(),
        });
        let shared: Vec<Binding> = before.chain(witness.outcome.0.iter().cloned()).collect();
        let column = |title, hidden: &State| {
            Column::new(title, &State([&shared[..], &hidden.0].concat())).compared()
        };
        let [holds, fails] = &witness.hidden;
        Self::new(
            vec![column("clause holds", holds), column("clause fails", fails)],
            &witness.blame,
        )
    }

    fn new(mut columns: Vec<Column>, differing: &[String]) -> Self {
        let mut rows: Vec<Row> = Vec::new();
        for binding in columns.iter().flat_map(|column| &column.state.0) {
            let differs = differing.contains(&binding.path);
            if (binding.matters || differs) && rows.iter().all(|row| row.path != binding.path) {
                rows.push(Row {
                    path: binding.path.clone(),
                    differs,
                });
            }
        }
        columns.retain(|column| {
            column.is_compared || rows.iter().any(|row| column.value(&row.path).is_some())
        });
        Self { columns, rows }
    }
}

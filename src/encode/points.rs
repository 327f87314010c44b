//! A model as a table of points, which can leave the store and the thread in which it was found.

use serde::{Deserialize, Serialize};

use super::decode::{ScalarPoints, unconstrained};
use crate::logic::{CannotEvaluate, Interpretation, Symbol, Valuation, Value};

/// A symbol by its position in a canonical form, its arguments, and its value there.
type Row = (usize, Vec<Value>, Value);

/// Values share their parts within one thread, so they travel as bytes.
#[derive(Serialize, Deserialize)]
pub(super) struct PackedPoints(Vec<u8>);

pub(super) struct Points(ScalarPoints);

impl PackedPoints {
    /// The points of `symbols` that the valuation has been asked for.
    pub fn of(valuation: &Valuation, symbols: &[Symbol]) -> Option<PackedPoints> {
        let points = valuation.known_points().into_iter();
        let rows = points.filter_map(|(symbol, arguments, value)| {
            Some((
                symbols.iter().position(|it| *it == symbol)?,
                arguments,
                value,
            ))
        });
        postcard::to_allocvec(&Vec::<Row>::from_iter(rows))
            .ok()
            .map(PackedPoints)
    }

    pub fn unpacked(&self, symbols: &[Symbol]) -> Points {
        let rows: Vec<Row> = postcard::from_bytes(&self.0).unwrap_or_default();
        let points = rows.into_iter().filter_map(|(position, arguments, value)| {
            Some(((*symbols.get(position)?, arguments), value))
        });
        Points(points.collect())
    }
}

impl Interpretation for Points {
    fn propose(
        &self,
        symbol: Symbol,
        arguments: &[Value],
        _: &mut Valuation,
    ) -> Result<Value, CannotEvaluate> {
        let known = self.0.get(&(symbol, arguments.to_vec())).cloned();
        Ok(known.unwrap_or_else(|| unconstrained(symbol.sort())))
    }
}

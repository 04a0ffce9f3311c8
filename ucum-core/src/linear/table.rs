//! Prints a mixed-unit matrix as a table, with the names of its fields and the unit of each entry.

use super::matrix::Matrix;
use super::size::MAX_SIZE;
use super::space::{Space, visit_entry};
use super::state::Visitor;
use crate::dimension::{Dimension, coherent};
use crate::format;
use crate::linear::Scalar;
use crate::spell::Code;
use core::fmt::{self, Debug, Display, Formatter, LowerExp};
use nalgebra::DimName;
use ucum_exact::display::printer;

type WriteEntry<'a> = &'a dyn Fn(usize, usize, &mut Formatter<'_>) -> fmt::Result;

struct UnitVisitor;

impl Visitor for UnitVisitor {
    type Output = Code;

    fn visit<D: Dimension>(self) -> Code {
        coherent::shown_unit_of::<D>()
    }
}

impl<R: Space, C: Space, D: Dimension, V: Scalar> Matrix<R, C, D, V> {
    pub(crate) fn unit_at(row: usize, column: usize) -> Code {
        visit_entry::<R, C, D, _>(row, column, UnitVisitor)
    }

    fn write_table(
        &self,
        f: &mut Formatter<'_>,
        number: fn(&V, &mut Formatter<'_>) -> fmt::Result,
    ) -> fmt::Result {
        // Row and column 0 are the headings.
        let cell = |row: usize, column: usize, f: &mut Formatter<'_>| match (
            row.checked_sub(1),
            column.checked_sub(1),
        ) {
            (None, None) => Ok(()),
            (None, Some(c)) => C::write_name(c, f),
            (Some(r), None) => R::write_name(r, f),
            (Some(r), Some(c)) => {
                let unit = Self::unit_at(r, c);
                format::measure(f, &printer(|f| number(&self.numbers[(r, c)], f)), &unit)
            }
        };
        table(f, [C::IS_ONE.into()..=R::Size::DIM, R::IS_ONE.into()..=C::Size::DIM], &cell)
    }
}

/// The precision goes to each cell. Headings of rows are set to the left, and all else to the right.
fn table(
    f: &mut Formatter<'_>,
    [rows, columns]: [core::ops::RangeInclusive<usize>; 2],
    cell: WriteEntry<'_>,
) -> fmt::Result {
    let precision = f.precision();
    let text = |row: usize, column: usize| {
        let cell = printer(move |f| cell(row, column, f));
        printer(move |f| match precision {
            Some(places) => write!(f, "{cell:.places$}"),
            None => write!(f, "{cell}"),
        })
    };
    let mut widths = [0; MAX_SIZE + 1];
    for (row, column) in
        rows.clone().flat_map(|row| columns.clone().map(move |column| (row, column)))
    {
        widths[column] = widths[column].max(format::width(&text(row, column))?);
    }
    for row in rows.clone() {
        f.write_str(if row == *rows.start() { "" } else { "\n" })?;
        for column in columns.clone() {
            let (text, gap) = (text(row, column), if column == *columns.start() { 0 } else { 2 });
            let spare = widths[column] + gap - format::width(&text)?;
            if column == 0 {
                write!(f, "{text}{:spare$}", "")
            } else {
                write!(f, "{:spare$}{text}", "")
            }?;
        }
    }
    Ok(())
}

impl<R: Space, C: Space, D: Dimension, V: Scalar> Display for Matrix<R, C, D, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write_table(f, crate::Value::__write)
    }
}

impl<R: Space, C: Space, D: Dimension, V: Scalar + LowerExp> LowerExp for Matrix<R, C, D, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write_table(f, LowerExp::fmt)
    }
}

/// The table starts on a line of its own, so that it stays aligned in a failed assertion.
impl<R: Space, C: Space, D: Dimension, V: Scalar> Debug for Matrix<R, C, D, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("\n")?;
        self.write_table(f, Debug::fmt)
    }
}
